@import dev.mlv.console.ui.*
@param Todos todos
@param Viewer viewer
@if(todos.items().isEmpty())
  <p class="note good"><b>Nothing needs you.</b> No alerts, approvals or held prices, and no trading day is behind.</p>
@else
  <section class="card">
    <header><h2>Needs attention</h2></header>
    <ul class="todos">
      @for(Todos.Todo todo : todos.items())
        <li class="${todo.tone().code()}">
          <div>
            <a href="${todo.link()}">${todo.title()}</a>
            @if(todo.tone() == Tone.BAD)<span class="badge bad">Critical</span>@endif
            <p>${todo.detail()}</p>
          </div>
          @template.console.buttons(forms = viewer.allowed(todo.forms()))
        </li>
      @endfor
    </ul>
  </section>
@endif
