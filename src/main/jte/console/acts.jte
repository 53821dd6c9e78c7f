@import dev.mlv.console.ui.*
@param java.util.List<Act> acts
@if(!acts.isEmpty())
  <div class="acts">
    @for(Act act : acts)
      @if(act.isImmediate())
        <form method="post" action="${act.path()}"><button>${act.label()}</button></form>
      @else
        <button type="button" class="${act.isDangerous() ? "danger" : null}" aria-haspopup="dialog" data-opens="${act.path()}">${act.label()}</button>
        <dialog aria-label="${act.title()}">@template.console.form(act = act, inDialog = true)</dialog>
      @endif
    @endfor
  </div>
@endif
