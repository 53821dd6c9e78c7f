@import dev.mlv.console.ui.*
@param Screen screen
@param Viewer viewer
@param PageHeader header
!{boolean console = screen.frame() == Screen.Frame.CONSOLE;}
!{Menu menu = Menu.of(viewer);}
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csrf-token" content="${viewer.csrfToken()}">
  <title>@if(header.todoCount() > 0)(${header.todoCount()}) @endif${screen.title()} · MLV Operator</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/webjars/uplot/dist/uPlot.min.css">
  <link rel="stylesheet" href="/assets/frame.css">
  <link rel="stylesheet" href="/assets/blocks.css">
  <link rel="stylesheet" href="/assets/forms.css">
  <script defer src="/webjars/uplot/dist/uPlot.iife.min.js"></script>
  <script type="module" src="/assets/main.js"></script>
</head>
<body class="${screen.frame().code()}" data-live="${screen.isLive() || (header.demo() != null && header.demo().playing()) ? "true" : null}">
<a class="skip" href="#main">Skip to the content</a>
<header class="bar" id="bar" data-part>
  <a class="brand" href="/"><img src="/assets/icon.svg" alt="" width="26" height="26">MLV Operator</a>
  @if(console)
    @template.console.menu(menu = menu, viewer = viewer, todoCount = header.todoCount())
  @elseif(screen.frame() == Screen.Frame.PUBLIC)
    <nav aria-label="Site"><a href="/docs">API</a><a href="/console">Console</a></nav>
  @endif
</header>
<main id="main" tabindex="-1">
  <p class="stale" role="alert" hidden></p>
  <noscript><p class="note warning">Charts and forms need JavaScript.</p></noscript>
  @if(header.demo() != null || header.synthetic())
    <aside class="demo" id="demo" aria-label="About these figures" data-part>
      @if(header.synthetic())
        <span class="badge warning">Synthetic market</span>
      @endif
      @if(header.demo() != null)
        <span class="state">Replay ${header.demo().playing() ? "playing" : "paused"} at <b>${header.demo().today().toString()}</b></span>
        @template.console.buttons(forms = viewer.allowed(header.demo().forms()))
      @else
        <span class="state">Every price here is made up.</span>
      @endif
    </aside>
  @endif
  @if(console && !menu.tabs(viewer).isEmpty())
    <nav class="tabs" aria-label="Pages of this section">
      @for(Menu.Tab tab : menu.tabs(viewer))
        <a href="${tab.path()}" aria-current="${tab.holds(viewer) ? "page" : null}">${tab.label()}</a>
      @endfor
    </nav>
  @endif
  <div class="heading" id="heading" data-part>
    <div>
      <h1>${screen.title()}</h1>
      @if(!screen.introduction().isEmpty())<p>${screen.introduction()}</p>@endif
    </div>
    @template.console.buttons(forms = viewer.allowed(screen.forms()))
  </div>
  <div id="blocks">
    @for(Block block : screen.blocks())
      <div class="block">@template.console.block(block = block, viewer = viewer)</div>
    @endfor
  </div>
</main>
<div class="toast" role="status"></div>
</body>
</html>
