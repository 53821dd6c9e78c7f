// Draws each chart that the page describes. The legend shows the day under the pointer.
const DAY = 86400;
const HEIGHT = 232;
const RANGES = { '3M': 92, '1Y': 366, All: Infinity };
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const TICKS = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825].map(days => days * DAY);

const plots = new Map();
const chosenRanges = new Map();

const digits = (value, places) =>
  value.toLocaleString('en-US', { minimumFractionDigits: places, maximumFractionDigits: places });

const written = (unit, value, places) => unit.prefix + digits(value * unit.scale, places) + unit.suffix;

const sizes = new ResizeObserver(entries => {
  for (const { target } of entries) plots.get(target)?.setSize({ width: target.clientWidth, height: HEIGHT });
});

matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => plots.forEach(plot => plot.redraw(true, true)));

export function drawCharts() {
  for (const [box, plot] of plots) {
    if (box.isConnected) continue;
    sizes.unobserve(box);
    plot.destroy();
    plots.delete(box);
  }
  for (const box of document.querySelectorAll('[data-chart]')) {
    if (!plots.has(box)) draw(box, JSON.parse(box.dataset.chart));
  }
}

function draw(box, chart) {
  const days = chart.dates.map(date => Date.parse(date) / 1000);
  const data = [days, ...chart.lines.map(line => line.values)];
  const plot = new uPlot(options(box, chart), data, box);
  plots.set(box, plot);
  sizes.observe(box);
  offerRanges(box, plot, chart.title);
  box.addEventListener('keydown', event => step(plot, event));
}

function colour(name) {
  return () => getComputedStyle(document.body).getPropertyValue(name);
}

function options(box, chart) {
  const { unit } = chart;
  const axis = {
    stroke: colour('--muted'),
    // A whole number, or uPlot scales it wrongly on dense screens.
    font: `12px ${getComputedStyle(box).fontFamily}`,
    ticks: { show: false },
    grid: { stroke: colour('--line'), width: 1 },
  };
  const tickPlaces = step => {
    const text = String(Number((step * unit.scale).toPrecision(6)));
    const places = text.includes('e') ? 8 : (text.split('.')[1] ?? '').length;
    return places === 1 && unit.scale === 1 ? 2 : places;
  };
  return {
    width: box.clientWidth,
    height: HEIGHT,
    tzDate: seconds => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
    padding: [8, 24, 0, 0],
    cursor: { y: false },
    series: [
      { label: 'Date', value: (plot, at, series, index) => chart.dates[index ?? chart.dates.length - 1] },
      ...chart.lines.map((line, i) => series(line, i, unit)),
    ],
    axes: [
      { ...axis, grid: { show: false }, size: 32, gap: 10, space: 70, incrs: TICKS, values: dateLabels },
      {
        ...axis,
        values: (plot, ticks, index, space, step) => ticks.map(tick => written(unit, tick, tickPlaces(step))),
        size: (plot, labels) => 16 + 6.8 * Math.max(4, ...(labels ?? []).map(label => label.length)),
      },
    ],
  };
}

function series(line, i, unit) {
  return {
    label: line.label,
    stroke: colour(line.guide ? '--muted' : ['--accent', '--second'][i]),
    width: line.guide ? 1 : 1.75,
    dash: line.guide ? [4, 4] : undefined,
    points: { show: false },
    value: (plot, at, series, index) => {
      const value = line.values[index ?? line.values.length - 1];
      return value === null ? '–' : written(unit, value, legendPlaces(unit, Math.abs(value)));
    },
  };
}

/** A yen is worth less than a cent, so small values get more places. */
function legendPlaces(unit, size) {
  if (unit.scale !== 1 || size >= 100) return 2;
  return size < 0.1 ? 6 : 4;
}

function dateLabels(plot, ticks, index, space, step) {
  return ticks.map(seconds => {
    const date = new Date(seconds * 1000);
    const month = MONTHS[date.getUTCMonth()];
    if (step >= 365 * DAY) return String(date.getUTCFullYear());
    return step >= 30 * DAY ? `${month} ${date.getUTCFullYear()}` : `${date.getUTCDate()} ${month}`;
  });
}

function offerRanges(box, plot, title) {
  const [first, last] = [plot.data[0][0], plot.data[0].at(-1)];
  const names = Object.keys(RANGES).filter(name => name === 'All' || RANGES[name] * DAY < last - first);
  if (names.length === 1) return;
  const group = Object.assign(document.createElement('div'), { className: 'ranges', role: 'group', ariaLabel: 'Period' });
  const choose = name => {
    chosenRanges.set(title, name);
    plot.setScale('x', { min: Math.max(first, last - RANGES[name] * DAY), max: last });
    for (const button of group.children) button.ariaPressed = String(button.textContent === name);
  };
  for (const name of names) {
    group.append(Object.assign(document.createElement('button'), { textContent: name, onclick: () => choose(name) }));
  }
  box.previousElementSibling.append(group);
  choose(chosenRanges.get(title) ?? 'All');
}

function step(plot, event) {
  const days = { ArrowLeft: -1, ArrowRight: 1, PageUp: -21, PageDown: 21, Home: -Infinity, End: Infinity }[event.key];
  if (days === undefined) return;
  event.preventDefault();
  const [first, last] = plot.series[0].idxs;
  const index = Math.min(last, Math.max(first, (plot.cursor.idx ?? last) + days));
  plot.setCursor({ left: plot.valToPos(plot.data[0][index], 'x'), top: HEIGHT / 2 });
}
