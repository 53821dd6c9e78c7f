@import dev.mlv.console.ui.*
@param Block block
@param Viewer viewer
@if(block instanceof Block.Pair pair)
  <div class="pair">
    @template.console.block(block = pair.left(), viewer = viewer)
    @template.console.block(block = pair.right(), viewer = viewer)
  </div>
@elseif(block instanceof Table<?> table)
  @template.console.table(table = table, viewer = viewer)
@elseif(block instanceof Filter filter)
  @template.console.filter(filter = filter, viewer = viewer)
@elseif(block instanceof Todos todos)
  @template.console.todos(todos = todos, viewer = viewer)
@elseif(block instanceof Figures figures)
  <dl class="figures">
    @for(Figures.Figure figure : figures.items())
      <div>
        <dt>${figure.label()}</dt>
        <dd class="value">@template.console.cell(cell = figure.value(), viewer = viewer)</dd>
        <dd>${figure.note()}</dd>
      </div>
    @endfor
  </dl>
@elseif(block instanceof Facts facts)
  <section class="card">
    <header><h2>${facts.title()}</h2></header>
    <dl class="facts">
      @for(Facts.Fact fact : facts.items())
        <div><dt>${fact.label()}</dt><dd>@template.console.cell(cell = fact.value(), viewer = viewer)</dd></div>
      @endfor
    </dl>
  </section>
@elseif(block instanceof Chart chart)
  <section class="card chart">
    <header><h2>${chart.title()}</h2></header>
    @if(chart.dates().size() < 2)
      <p class="empty">The chart begins with the second trading day.</p>
    @else
      <div class="plot" data-chart="${chart.json()}" tabindex="0" role="group"
           aria-label="${chart.title()}. The arrow keys step through the days."></div>
    @endif
  </section>
@elseif(block instanceof Note note)
  <p class="note ${note.tone().code()}">
    ${note.text()}
    @if(note.link() != null)@template.console.cell(cell = note.link(), viewer = viewer)@endif
  </p>
@elseif(block instanceof Form form && viewer.maySend(form))
  <section class="card open-form">@template.console.form(form = form, inDialog = false)</section>
@endif
