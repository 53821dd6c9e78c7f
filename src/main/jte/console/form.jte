@import dev.mlv.console.ui.*
@param Act act
@param boolean inDialog
<form class="act" method="post" action="${act.path()}" data-question="${act.question()}" data-previewed="${act.isPreviewed() ? "true" : null}">
  <h2>${act.title()}</h2>
  @if(!act.consequence().isEmpty())<p class="consequence">${act.consequence()}</p>@endif
  <div class="fields">
    @for(Field field : act.fields())
      @template.console.field(field = field, form = act.path())
    @endfor
  </div>
  @if(!act.rareFields().isEmpty())
    <details>
      <summary>More options</summary>
      <div class="fields">
        @for(Field field : act.rareFields())
          @template.console.field(field = field, form = act.path())
        @endfor
      </div>
    </details>
  @endif
  <div class="answer" role="alert"></div>
  <div class="buttons">
    @if(inDialog)<button type="button" data-closes>Cancel</button>@endif
    <button type="submit" class="primary ${act.isDangerous() ? "danger" : ""}" data-label="${act.label()}">${act.isPreviewed() ? "Preview" : act.label()}</button>
  </div>
</form>
