@import dev.mlv.console.ui.*
@param Cell cell
@param Viewer viewer
@if(cell.link() != null && viewer.mayOpen(cell.link()))<a class="${cell.style()}" title="${cell.exact()}" href="${cell.link()}">${cell.text()}</a>@else<span class="${cell.style()}" title="${cell.exact()}">${cell.text()}</span>@endif
