package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.format.PlainText;

/** Picks one of the sheets of a workbook, or of the tables in a text. */
final class Choice {
  private static final int LISTED = 8;

  private Choice() {}

  /** Returns the index of the one that {@code --sheet} names, if that flag is given. */
  static Optional<Integer> told(Origin origin, List<String> names) {
    return origin.options().sheet().map(sheet -> indexOf(sheet, names, origin));
  }

  /** Reads the only table of a text, or the one that {@code --sheet} picks. */
  static Grid table(Origin origin, List<List<Source.Line>> tables, Function<Source, Grid> reader) {
    if (tables.size() == 1) {
      return reader.apply(Source.of(tables.get(0), origin));
    }
    List<String> names = tables.stream().map(lines -> "row " + lines.get(0).number()).toList();
    int index =
        told(origin, names)
            .orElseThrow(
                () ->
                    origin.error(
                        "there are %d tables, at %s; pick one with --sheet=NUMBER"
                            .formatted(names.size(), list(names))));
    Origin noted = origin.noting("only table %d of %d is read".formatted(index + 1, names.size()));
    return reader.apply(Source.of(tables.get(index), noted));
  }

  static String list(List<String> names) {
    return names.stream().limit(LISTED).map(SymbolText::show).collect(Collectors.joining(", "))
        + (names.size() > LISTED ? ", ..." : "");
  }

  /** Finds a name as typed, then in any case, and then as a number from 1. */
  static Optional<Integer> find(String typed, List<String> names) {
    return Stream.<IntPredicate>of(
            at -> names.get(at).equals(typed),
            at -> names.get(at).equalsIgnoreCase(typed),
            at -> String.valueOf(at + 1).equals(typed))
        .flatMap(test -> IntStream.range(0, names.size()).filter(test).boxed())
        .findFirst();
  }

  private static int indexOf(String sheet, List<String> names, Origin origin) {
    return find(sheet, names)
        .orElseThrow(
            () ->
                origin.error(
                    "--sheet=%s is none of %s".formatted(PlainText.escape(sheet), list(names))));
  }
}
