@import dev.mlv.console.ui.*
@param Field field
@param String form
!{Field.Kind kind = field.kind();}
!{String suggestions = field.options().isEmpty() ? null : form + "-" + field.name();}
@if(kind == Field.Kind.HIDDEN)
  <input type="hidden" name="${field.name()}" value="${field.initial()}">
@elseif(kind == Field.Kind.CHECKBOX)
  <label class="field check"><input type="checkbox" name="${field.name()}" value="true">${field.label()}</label>
@else
  <label class="field">
    <span>${field.label()}</span>
    @if(kind == Field.Kind.CHOICE)
      <select name="${field.name()}">
        @for(Field.Option option : field.options())
          <option value="@if(true)${option.value()}@endif" selected="${option.value().equals(field.initial())}">${option.label()}</option>
        @endfor
      </select>
    @elseif(kind == Field.Kind.FILE || kind == Field.Kind.FILES)
      <input type="file" name="${field.name()}" multiple="${kind == Field.Kind.FILES}">
    @else
      <%-- A number is typed as text, because the browser's number input would round it. --%>
      <input type="${kind == Field.Kind.NUMBER ? "text" : kind.code()}" name="${field.name()}" value="${field.initial()}"
             inputmode="${kind == Field.Kind.NUMBER ? "decimal" : null}" list="${suggestions}"
             autocomplete="${field.completion()}" autocapitalize="off" spellcheck="false">
      @if(suggestions != null)
        <datalist id="${suggestions}">
          @for(Field.Option option : field.options())<option value="${option.value()}"></option>@endfor
        </datalist>
      @endif
    @endif
    @if(!field.help().isEmpty())<small>${field.help()}</small>@endif
  </label>
@endif
