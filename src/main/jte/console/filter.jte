@import dev.mlv.console.ui.*
@param Filter filter
@param Viewer viewer
<form class="filters" method="get" role="search">
  @for(Field field : filter.fields())
    @template.console.field(field = viewer.parameter(field.name()).isEmpty() ? field : field.value(viewer.parameter(field.name())), form = "filter")
  @endfor
  <button>Show</button>
  @if(filter.isSet(viewer))<a href="${viewer.path()}">Clear</a>@endif
</form>
