package dev.mlv.console.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.UriComponentsBuilder;

class TableTest {
  @Test
  void numbersSortByValueWithGapsLastEitherWay() {
    var table = Table.of("t", "", List.of(9.0, Double.NaN, 1000.0, -5.0)).number("N", Cell::count);

    assertThat(column(table.view(at("/?t.sort=N")))).containsExactly("−5", "9", "1,000", "–");
    assertThat(column(table.view(at("/?t.sort=-N")))).containsExactly("1,000", "9", "−5", "–");
  }

  @Test
  void followingThePagerShowsEveryRowOfALongListOnce() {
    var all = IntStream.iterate(620, n -> n > 0, n -> n - 1).boxed().toList();
    var table =
        Table.<Integer>batched(
                "t",
                "",
                page ->
                    page.page(
                        all.stream().filter(n -> n < page.before()).limit(page.rows()).toList(),
                        n -> n))
            .column("N", Cell::text);
    var seen = new ArrayList<String>();

    Optional<String> next = Optional.of("/?filter=kept");
    while (next.isPresent()) {
      assertThat(next.get()).contains("filter=kept");
      TableView view = table.view(at(next.get()));
      seen.addAll(column(view));
      next =
          view.pager().links().stream()
              .filter(link -> Set.of("Next", "Older").contains(link.text()))
              .map(Cell::link)
              .filter(Objects::nonNull)
              .findFirst();
    }

    assertThat(seen).isEqualTo(all.stream().map(String::valueOf).toList());
  }

  private static Viewer at(String address) {
    var query =
        UriComponentsBuilder.fromUriString(address).build().getQueryParams().toSingleValueMap();
    return new Viewer(null, null, "/", query, (method, link) -> true);
  }

  private static List<String> column(TableView view) {
    return view.rows().stream().map(row -> row.cells().get(0).text()).toList();
  }
}
