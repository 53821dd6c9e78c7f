@import dev.mlv.console.ui.*
@param java.util.List<Form> forms
@if(!forms.isEmpty())
  <div class="buttons">
    @for(Form form : forms)
      @if(form.isImmediate())
        <form method="post" action="${form.path()}"><button>${form.label()}</button></form>
      @else
        <button type="button" class="${form.isDangerous() ? "danger" : null}" aria-haspopup="dialog" data-opens="${form.path()}">${form.label()}</button>
        <dialog aria-label="${form.title()}">@template.console.form(form = form, inDialog = true)</dialog>
      @endif
    @endfor
  </div>
@endif
