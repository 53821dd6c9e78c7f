@import dev.mlv.console.ui.*
@param Table<?> table
@param Viewer viewer
!{Sheet sheet = table.sheet(viewer);}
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
  @if(sheet.rows().isEmpty())
    <p class="empty">${table.emptyText(viewer)}</p>
  @else
    <div class="scroll">
      <table>
        <thead>
        <tr>
          @for(Sheet.Heading heading : sheet.headings())
            <th scope="col" class="${heading.style()}" aria-sort="${heading.direction()}"><a href="${heading.link()}" data-in-place>${heading.text()}</a></th>
          @endfor
          @if(sheet.hasActs())<th scope="col" class="row-acts"><span class="unseen">Actions</span></th>@endif
        </tr>
        </thead>
        <tbody>
        @for(Sheet.Row row : sheet.rows())
          <tr>
            @for(int i = 0; i < row.cells().size(); i++)
              <td class="${sheet.headings().get(i).style()}">@template.console.cell(cell = row.cells().get(i), viewer = viewer)</td>
            @endfor
            @if(sheet.hasActs())<td class="row-acts">@template.console.acts(acts = row.acts())</td>@endif
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
  @endif
  @if(!sheet.pager().links().isEmpty())
    <nav class="pager" aria-label="Pages of this table">
      <span>${sheet.pager().text()}</span>
      @for(Cell link : sheet.pager().links())
        <a href="${link.link()}" data-in-place>${link.text()}</a>
      @endfor
    </nav>
  @endif
</section>
