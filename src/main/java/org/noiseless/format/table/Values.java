package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.noiseless.format.table.ReadOptions.Arrangement;
import org.noiseless.format.table.ReadOptions.Wanted;

/** Heads the values of a map or of a lone list, which may be weights, codewords or lengths. */
final class Values {
  /** How the values are written, where the layout can tell text from numbers. */
  enum Type {
    TEXT,
    NUMBER,
    UNKNOWN
  }

  /** The heading of values that could be read in two ways. No role answers to it. */
  static final String UNDECIDED = "values?";

  private Values() {}

  /** Makes a grid of symbols and their values. The name, which may be empty, is that of the map. */
  static Grid keyed(Origin origin, Cells cells, String name, Type type) {
    Looks looks = looks(origin, cells, 1);
    String heading =
        named(name, looks)
            .or(() -> guess(looks, type, origin.options(), true))
            .map(Column::role)
            .orElse(UNDECIDED);
    boolean perLength =
        Headings.countsCodes(name) || origin.options().is(Arrangement.COUNTS_PER_LENGTH);
    return new Grid(
            origin,
            cells,
            perLength ? List.of("length", "number of codes") : List.of("symbol", heading),
            0)
        .labelled(List.of("key", name.isEmpty() ? "value" : name));
  }

  /** Makes a grid of one list. */
  static Grid listed(Origin origin, Cells cells, String name, Type type) {
    Looks looks = looks(origin, cells, 0);
    boolean codewords =
        type == Type.TEXT && looks.surelyCodewords() && origin.options().wanted() == Wanted.CODE;
    Optional<Column> role =
        named(name, looks).or(() -> Optional.of(Column.CODEWORD).filter(c -> codewords));
    return role.isEmpty()
        ? new Grid(origin, cells, List.of(), 0)
        : new Grid(origin, cells, List.of(role.get().role()), 0)
            .labelled(List.of(name.isEmpty() ? "value" : name));
  }

  /**
   * Returns what values with no heading are, or nothing if they can be read in two ways.
   *
   * @param mapped whether a sign such as an arrow says that each symbol stands for its value
   */
  static Optional<Column> guess(Looks looks, Type type, ReadOptions options, boolean mapped) {
    Wanted wanted = options.wanted();
    if (looks.surelyCodewords()) {
      boolean codewords =
          type == Type.TEXT
              || wanted == Wanted.CODE
              || (wanted == Wanted.ANY && mapped && type == Type.UNKNOWN);
      if (codewords) {
        return Optional.of(Column.CODEWORD);
      }
      return type == Type.NUMBER ? Optional.of(Column.WEIGHT) : Optional.empty();
    }
    if (wanted == Wanted.CODE
        && (looks.hasLeadingZeros() || (type == Type.TEXT && looks.likeCodewords()))) {
      return Optional.of(Column.CODEWORD);
    }
    boolean open = looks.hasLeadingZeros() || (wanted == Wanted.CODE && looks.likeWholeNumbers());
    return open ? Optional.empty() : Optional.of(Column.WEIGHT);
  }

  private static Optional<Column> named(String name, Looks looks) {
    return Headings.role(name)
        .filter(role -> role != Column.SYMBOL && role == role.kind())
        .filter(role -> !(Headings.isBits(name) && looks.likeCodewords()));
  }

  private static Looks looks(Origin origin, Cells cells, int column) {
    return Looks.of(
        IntStream.range(0, cells.rowCount()).mapToObj(row -> cells.get(row, column)),
        origin.options());
  }
}
