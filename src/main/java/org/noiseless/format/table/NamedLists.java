package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.noiseless.format.table.ReadOptions.Arrangement;

/** Makes one grid of lists that each hold a column, such as the arrays of a program. */
final class NamedLists {
  record Named(String name, List<String> values) {}

  private NamedLists() {}

  static Grid grid(Origin source, List<Named> all, Values.Type type) {
    Origin origin =
        source.counting(source.options().is(Arrangement.SIDEWAYS) ? Sideways.ROW_WORD : "entry");
    List<Named> lists = picked(origin.options(), all);
    if (lists.size() < all.size()) {
      List<String> left = all.stream().filter(l -> !lists.contains(l)).map(Named::name).toList();
      origin = origin.noting("these lists are not read: " + Choice.list(left));
    }
    Optional<Grid> jpeg = JpegLists.recognise(origin, lists);
    if (jpeg.isPresent()) {
      return jpeg.get();
    }
    Named first = lists.get(0);
    for (Named list : lists) {
      if (list.values().size() != first.values().size()) {
        throw origin.error(
            "%s has %d entries and %s has %d; keep one table, or pick with --columns=ROLE=NAME"
                .formatted(
                    SymbolText.show(first.name()),
                    first.values().size(),
                    SymbolText.show(list.name()),
                    list.values().size()));
      }
    }
    if (origin.options().is(Arrangement.MATRIX)) {
      return asRows(origin, lists);
    }
    Cells cells = new Cells("");
    for (int row = 0; row < first.values().size(); row++) {
      for (Named list : lists) {
        cells.add(list.values().get(row));
      }
      cells.endRow(row + 1);
    }
    return lists.size() == 1
        ? Values.listed(origin, cells, first.name(), type)
        : new Grid(origin, cells, lists.stream().map(Named::name).toList(), 0);
  }

  /** In a matrix each list is a row, as it stands on the page. */
  private static Grid asRows(Origin origin, List<Named> lists) {
    Cells cells = new Cells("");
    for (Named list : lists) {
      cells.add(list.name());
      cells.addRow(list.values(), cells.rowCount() + 1);
    }
    return new Grid(origin, cells, List.of(), 0);
  }

  /** Keeps the lists that are as long as one that {@code --columns} picks. */
  private static List<Named> picked(ReadOptions options, List<Named> lists) {
    Set<Integer> sizes =
        lists.stream()
            .filter(list -> options.columns().reads(list.name()))
            .map(list -> list.values().size())
            .collect(Collectors.toSet());
    return lists.stream()
        .filter(l -> sizes.isEmpty() || sizes.contains(l.values().size()))
        .toList();
  }
}
