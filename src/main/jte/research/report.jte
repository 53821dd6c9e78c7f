@import dev.mlv.research.report.Chart
@import dev.mlv.research.report.Report
@import dev.mlv.research.report.Table
@param Report report
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${report.title()}</title>
  ${Report.assets()}
</head>
<body>
<header>
  <p class="product">MLV Operator</p>
  <h1>${report.title()}</h1>
  <p>${report.summary()}</p>
  @for(String warning : report.warnings())
    <p class="warning" role="note">${warning}</p>
  @endfor
</header>
<main>
  @for(var section : report.sections())
    <section>
      <h2>${section.title()}</h2>
      @if(!section.caption().isEmpty())
        <p>${section.caption()}</p>
      @endif
      @if(section instanceof Chart chart)
        <figure data-chart="${chart.toJson()}" aria-label="${chart.title()}"></figure>
        <noscript>This chart needs JavaScript.</noscript>
      @elseif(section instanceof Table table)
        <div class="scroll">
          <table style="--columns: ${table.header().size()}">
            <thead>
            <tr>
              @for(int column = 0; column < table.header().size(); column++)
                <th scope="col" class="${column < table.labelColumns() ? "label" : null}">${table.header().get(column)}</th>
              @endfor
            </tr>
            </thead>
            <tbody>
            @for(var row : table.rows())
              <tr>
                @for(int column = 0; column < row.size(); column++)
                  <td class="${column < table.labelColumns() ? "label" : null}">${row.get(column).replaceFirst("^-(?=[0-9])", "\u2212")}</td>
                @endfor
              </tr>
            @endfor
            </tbody>
          </table>
        </div>
      @endif
    </section>
  @endfor
</main>
</body>
</html>
