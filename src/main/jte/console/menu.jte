@import dev.mlv.console.ui.*
@param Menu menu
@param Viewer viewer
@param int todoCount
<nav aria-label="Sections">
  @for(Menu.Section section : menu.sections())
    <a href="${section.path()}" aria-current="${section.holds(viewer) ? "true" : null}">
      ${section.label()}
      @if(todoCount > 0 && section.path().equals(Links.OVERVIEW))
        <span class="count">${todoCount}<span class="unseen"> to attend to</span></span>
      @endif
    </a>
  @endfor
</nav>
<div class="user">
  <a href="${Links.OWN_ACCOUNT}"><b>${viewer.caller().name()}</b><small>${Cell.words(viewer.caller().role().code())}</small></a>
  @template.console.buttons(forms = java.util.List.of(Form.of("Sign out", "/console/sign-out")))
</div>
