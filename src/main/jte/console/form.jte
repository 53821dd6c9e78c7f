@import dev.mlv.console.ui.*
@param Form form
@param boolean inDialog
<form class="form" method="post" action="${form.path()}" data-question="${form.question()}" data-previewed="${form.isPreviewed() ? "true" : null}">
  <h2>${form.title()}</h2>
  @if(!form.consequence().isEmpty())<p class="consequence">${form.consequence()}</p>@endif
  <div class="fields">
    @for(Field field : form.fields())
      @template.console.field(field = field, form = form.path())
    @endfor
  </div>
  @if(!form.rareFields().isEmpty())
    <details>
      <summary>More options</summary>
      <div class="fields">
        @for(Field field : form.rareFields())
          @template.console.field(field = field, form = form.path())
        @endfor
      </div>
    </details>
  @endif
  <div class="answer" role="alert"></div>
  <div class="form-buttons">
    @if(inDialog)<button type="button" data-closes>Cancel</button>@endif
    <button type="submit" class="primary ${form.isDangerous() ? "danger" : ""}" data-label="${form.label()}">${form.isPreviewed() ? "Preview" : form.label()}</button>
  </div>
</form>
