package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code --columns} says: the heading or number for each role, and what to ignore. */
record Picks(Map<Column, String> roles, List<String> toIgnore) {
  static final Picks NOTHING = new Picks(Map.of(), List.of());
  private static final String NONE = "none";
  private static final String IGNORE = "ignore";

  static Picks parse(String text) {
    Map<Column, String> roles = new EnumMap<>(Column.class);
    List<String> toIgnore = new ArrayList<>();
    // A heading may hold a comma, so only a comma before the next role divides.
    for (String pick : text.split(",(?=\\s*+[\\w-]++\\s*+=)", -1)) {
      String[] sides = pick.split("=", 2);
      Optional<Column> role = Column.ofRole(sides[0]);
      if ((role.isEmpty() && !Column.key(sides[0]).equals(IGNORE))
          || sides.length == 1
          || sides[1].isBlank()) {
        throw new IllegalArgumentException(
            "--columns: %s is not ROLE=HEADING or ROLE=NUMBER; the roles are %s, ignore"
                .formatted(
                    SymbolText.show(pick),
                    Arrays.stream(Column.values())
                        .map(Column::role)
                        .collect(Collectors.joining(", "))));
      }
      if (role.isEmpty()) {
        toIgnore.add(sides[1].strip());
      } else if (new Picks(roles, toIgnore).settles(role.get().kind())) {
        throw new IllegalArgumentException(
            "--columns: the " + role.get().kind().role() + " is given twice");
      } else {
        roles.put(role.get(), sides[1].strip());
      }
    }
    return new Picks(roles, toIgnore);
  }

  /** Returns whether the user has said which column has this role, or that none has. */
  boolean settles(Column kind) {
    return roles.keySet().stream().anyMatch(role -> role.kind() == kind);
  }

  /** Returns whether this heading is picked for a role. */
  boolean reads(String heading) {
    return roles.values().stream().anyMatch(heading::equalsIgnoreCase);
  }

  /** Returns whether this heading is picked for a role, or to be ignored. */
  boolean names(String heading) {
    return reads(heading) || toIgnore.stream().anyMatch(heading::equalsIgnoreCase);
  }

  Optional<Integer> column(Grid grid, Column role) {
    return Optional.ofNullable(roles.get(role))
        .filter(pick -> !pick.equalsIgnoreCase(NONE))
        .map(pick -> find(grid, pick));
  }

  /** A name that is no column is let be, as it may be a JSON key beside the table. */
  Set<Integer> ignored(Grid grid) {
    return toIgnore.stream()
        .flatMap(pick -> Choice.find(pick, labels(grid)).stream())
        .collect(Collectors.toSet());
  }

  private static List<String> labels(Grid grid) {
    return IntStream.range(0, grid.columnCount()).mapToObj(grid::label).toList();
  }

  /** Returns whether nothing is picked, except perhaps this column for this role. */
  boolean atMost(Grid grid, Column role, int column) {
    return toIgnore.isEmpty()
        && Set.of(role).containsAll(roles.keySet())
        && column(grid, role).orElse(column) == column;
  }

  private static int find(Grid grid, String pick) {
    List<String> labels = labels(grid);
    if (Collections.frequency(labels, pick) > 1) {
      throw grid.origin()
          .error(
              "--columns: several columns are headed " + SymbolText.show(pick) + "; give a number");
    }
    return Choice.find(pick, labels)
        .orElseThrow(
            () ->
                grid.origin()
                    .error(
                        "--columns: %s is none of %s"
                            .formatted(SymbolText.show(pick), Choice.list(labels))));
  }
}
