// Draws each <figure data-chart> with uPlot. The attribute holds a Chart as JSON.

const COLOURS = [
  "#2563a8", "#e07b28", "#2a9d78", "#c4434f", "#7c5cb8", "#d4ac2b",
  "#55b2cf", "#8d6446", "#dd87b4", "#86b04a", "#23466b", "#f2b585",
];
const GREYS = { lines: ["#8d98a5", "#bcc4cd"], bars: ["#b4bdc7", "#d9dee4"], stacked: ["#c3cad3", "#e6e9ed"] };
const SOFT = "#586474";
const FONT = "12px system-ui, sans-serif";
const HEIGHT = 300;
const DAY_SECONDS = 86400;
const POINTS_SHOWN_MAX = 40;

// For each step between ticks: the format, and what is added when the year changes.
const DATE_FORMATS = [
  [365 * DAY_SECONDS, "{YYYY}", null],
  [28 * DAY_SECONDS, "{MMM}", "\n{YYYY}"],
  [0, "{D} {MMM}", "\n{YYYY}"],
].map((formats) => [...formats, null, null, null, null, null, 1]);

function format(unit, value, decimals = unit.decimals) {
  const digits = Math.abs(value * unit.scale).toFixed(decimals);
  return (value < 0 && Number(digits) > 0 ? "−" : "") + digits + unit.suffix;
}

// Ticks get as many decimals as their step needs, and no more.
function ticks(unit) {
  return (plot, values, axis, space, step) => {
    const decimals = (Number((step * unit.scale).toPrecision(6)).toFixed(10).replace(/0+$/, "").split(".")[1] ?? "").length;
    return values.map((value) => format(unit, value, decimals));
  };
}

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function paint(series, palette) {
  series.forEach((each, i) => (each.colour = palette[i % palette.length]));
}

function key(series) {
  const swatch = element("span", "swatch");
  swatch.style.background = series.colour;
  return element("span", "", swatch, series.name);
}

function stack(series) {
  let below = series[0].values.map(() => 0);
  return series.map(({ values }) => (below = below.map((sum, i) => sum + (values[i] ?? 0))));
}

function style(chart, series, place) {
  const plain = { stroke: series.colour, points: { show: false } };
  if (chart.kind === "stacked") {
    return { ...plain, width: 0, fill: series.colour };
  }
  if (chart.kind === "bars") {
    return { ...plain, width: 0, fill: series.colour, paths: bars(place, chart.series.length) };
  }
  const show = chart.x.values.length <= POINTS_SHOWN_MAX;
  return { ...plain, width: 1.6, points: { show, size: 6, fill: series.colour } };
}

// The bars of one position share four fifths of the distance to the next.
function bars(place, count) {
  return (plot, index) => {
    const [xs, ys] = [plot.data[0], plot.data[index]];
    const x = (i) => plot.valToPos(xs[i], "x", true);
    const room = xs.length > 1 ? (x(xs.length - 1) - x(0)) / (xs.length - 1) : Infinity;
    const width = Math.min((0.8 * room) / count, 40 * devicePixelRatio);
    const zero = plot.valToPos(0, "y", true);
    const fill = new Path2D();
    ys.forEach((y, i) => {
      const left = x(i) + (place - count / 2) * width;
      fill.rect(left, zero, width, plot.valToPos(y ?? 0, "y", true) - zero);
    });
    return { fill };
  };
}

function xRange(chart) {
  const gaps = Math.max(chart.x.values.length - 1, 1);
  return (plot, min, max) => {
    const padding = chart.kind === "bars" || min === max ? (max - min || DAY_SECONDS) / gaps / 2 : 0;
    return [min - padding, max + padding];
  };
}

function yRange(chart) {
  return (plot, min, max) => {
    if (chart.kind === "stacked") {
      return [0, Number(max.toPrecision(3))];
    }
    const shown = [min, max, chart.level ?? min, chart.kind === "bars" ? 0 : min];
    return uPlot.rangeNum(Math.min(...shown), Math.max(...shown), 0.05, true);
  };
}

function drawLevel(chart, plot) {
  if (chart.level === null) {
    return;
  }
  const { ctx, bbox } = plot;
  const y = plot.valToPos(chart.level, "y", true);
  ctx.save();
  ctx.strokeStyle = SOFT;
  ctx.lineWidth = devicePixelRatio;
  ctx.setLineDash([5 * devicePixelRatio, 4 * devicePixelRatio]);
  ctx.beginPath();
  ctx.moveTo(bbox.left, y);
  ctx.lineTo(bbox.left + bbox.width, y);
  ctx.stroke();
  ctx.restore();
}

function position({ unit, names, values }, index) {
  if (unit) {
    return `${unit.label}: ${format(unit, values[index])}`;
  }
  return names ? names[index] : new Date(values[index] * DAY_SECONDS * 1000).toISOString().slice(0, 10);
}

function showValues(chart, plot, tooltip) {
  const { idx, left } = plot.cursor;
  tooltip.hidden = idx === null;
  if (tooltip.hidden) {
    return;
  }
  const rows = chart.series
    .filter((series) => series.values[idx] !== null)
    .filter((series) => chart.kind !== "stacked" || series.values[idx] > 0)
    .map((series) => element("div", "", key(series), format(chart.y, series.values[idx])));
  tooltip.replaceChildren(element("strong", "", position(chart.x, idx)), ...(chart.kind === "stacked" ? rows.reverse() : rows));
  const flipped = left > plot.over.clientWidth / 2;
  tooltip.style.left = `${flipped ? left - tooltip.offsetWidth - 12 : left + 12}px`;
}

function axis(unit, rest) {
  const named = unit ? { label: unit.label, labelFont: FONT, labelSize: 22, values: ticks(unit) } : {};
  return { stroke: SOFT, font: FONT, ticks: { show: false }, grid: { stroke: "#edf0f3", width: 1 }, ...named, ...rest };
}

function xAxis({ unit, names, values }) {
  const plain = { space: 90, gap: 9, size: unit ? 30 : 46, grid: { show: false } };
  if (unit) {
    return axis(unit, plain);
  }
  if (!names) {
    // Ticks are at least a day apart, since there is one close a day.
    const space = (plot, index, min, max, width) => Math.max(plain.space, (0.99 * width * DAY_SECONDS) / (max - min));
    return axis(null, { ...plain, space, values: DATE_FORMATS });
  }
  const crowded = (plot) => plot.width / names.length < 52;
  return axis(null, {
    ...plain,
    size: 62,
    space: 1,
    splits: () => values,
    values: (plot) => names.map((name, i) => (i % Math.ceil((16 * names.length) / plot.width) ? "" : name)),
    rotate: (plot) => (crowded(plot) ? 90 : 0),
  });
}

function draw(figure) {
  const chart = JSON.parse(figure.dataset.chart);
  paint(chart.series.filter((series) => !series.muted), COLOURS);
  paint(chart.series.filter((series) => series.muted), GREYS[chart.kind]);
  if (chart.series.length > 1) {
    figure.append(element("div", "legend", ...chart.series.map(key)));
  }

  const stacked = chart.kind === "stacked";
  const time = !chart.x.unit && !chart.x.names;
  const xs = chart.x.values.map((x) => (time ? x * DAY_SECONDS : x));
  const ys = stacked ? stack(chart.series) : chart.series.map((series) => series.values);
  const styles = chart.series.map((series, place) => style(chart, series, place));
  if (stacked) {
    // The tallest area is painted first, and each lower one over it.
    ys.reverse();
    styles.reverse();
  }
  const tooltip = element("div", "tooltip");
  tooltip.hidden = true;
  const plot = new uPlot(
    {
      width: figure.clientWidth,
      height: HEIGHT,
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "UTC"),
      legend: { show: false },
      cursor: { y: false, points: { show: chart.kind === "lines" ? undefined : false } },
      scales: { x: { time, range: xRange(chart) }, y: { range: yRange(chart) } },
      axes: [xAxis(chart.x), axis(chart.y, { size: 58, gap: 10 })],
      series: [{}, ...styles],
      hooks: { draw: [(p) => drawLevel(chart, p)], setCursor: [(p) => showValues(chart, p, tooltip)] },
    },
    [xs, ...ys],
    figure,
  );
  plot.over.append(tooltip);
  new ResizeObserver(() => plot.setSize({ width: figure.clientWidth, height: HEIGHT })).observe(figure);
}

document.querySelectorAll("figure[data-chart]").forEach(draw);
