@import dev.mlv.console.ui.*
@param Table<?> table
@param Viewer viewer
!{TableView view = table.view(viewer);}
<section class="card" id="${table.id()}">
  @if(!table.title().isEmpty())
    <header>
      <h2>${table.title()}</h2>
      @for(Cell link : table.links())
        @if(viewer.mayOpen(link.link()))<a href="${link.link()}">${link.text()}</a>@endif
      @endfor
    </header>
  @endif
  @if(!table.filter().fields().isEmpty())
    @template.console.filter(filter = table.filter(), viewer = viewer)
  @endif
  @if(view.rows().isEmpty())
    <p class="empty">${table.emptyText(viewer)}</p>
  @else
    <div class="scroll">
      <table>
        <thead>
        <tr>
          @for(TableView.Heading heading : view.headings())
            <th scope="col" class="${heading.style()}" aria-sort="${heading.direction()}"><a href="${heading.link()}" data-in-place>${heading.text()}</a></th>
          @endfor
          @if(view.hasForms())<th scope="col" class="row-buttons"><span class="unseen">Actions</span></th>@endif
        </tr>
        </thead>
        <tbody>
        @for(TableView.Row row : view.rows())
          <tr>
            @for(int i = 0; i < row.cells().size(); i++)
              <td class="${view.headings().get(i).style()}">@template.console.cell(cell = row.cells().get(i), viewer = viewer)</td>
            @endfor
            @if(view.hasForms())<td class="row-buttons">@template.console.buttons(forms = row.forms())</td>@endif
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
  @endif
  @if(!view.pager().links().isEmpty())
    <nav class="pager" aria-label="Pages of this table">
      <span>${view.pager().text()}</span>
      @for(Cell link : view.pager().links())
        <a href="${link.link()}" data-in-place>${link.text()}</a>
      @endfor
    </nav>
  @endif
</section>
