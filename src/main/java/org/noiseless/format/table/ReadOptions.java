package org.noiseless.format.table;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.noiseless.exact.Limits;

/**
 * What the caller knows about a table that its content does not show. Options are immutable. Each
 * takes the text of the flag that a refusal names, and throws {@link IllegalArgumentException} if
 * that text is not valid.
 */
public final class ReadOptions {
  /** What the caller needs from a table. It decides what a column with no heading may be. */
  public enum Wanted {
    /** Weights, a code or both. */
    ANY,
    /** Weights. */
    WEIGHTS,
    /** Codewords or their lengths. */
    CODE
  }

  /** The ways in which the same cells can be meant. */
  enum Arrangement {
    ROWS,
    SIDEWAYS,
    COUNTS_PER_LENGTH,
    MATRIX;

    String flagValue() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final ReadOptions DEFAULTS =
      new ReadOptions(
          Optional.empty(), Picks.NOTHING, Optional.empty(), Optional.empty(), 2, Wanted.ANY);

  private final Optional<Charset> encoding;
  private final Picks columns;
  private final Optional<Arrangement> layout;
  private final Optional<String> sheet;
  private final int radix;
  private final Wanted wanted;

  private ReadOptions(
      Optional<Charset> encoding,
      Picks columns,
      Optional<Arrangement> layout,
      Optional<String> sheet,
      int radix,
      Wanted wanted) {
    this.encoding = encoding;
    this.columns = columns;
    this.layout = layout;
    this.sheet = sheet;
    this.radix = radix;
    this.wanted = wanted;
  }

  /** Returns the options that leave everything to the content, with radix 2. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Returns the names that {@link #withLayout} takes. */
  public static List<String> layouts() {
    return Arrays.stream(Arrangement.values()).map(Arrangement::flagValue).toList();
  }

  /** Names the encoding of the text, as {@code --encoding=GBK} does. */
  public ReadOptions withEncoding(String name) {
    Charset charset;
    try {
      charset = Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "--encoding: %s is not known; try UTF-8, windows-1252, GBK or Shift_JIS"
              .formatted(SymbolText.show(name)),
          unknown);
    }
    return new ReadOptions(Optional.of(charset), columns, layout, sheet, radix, wanted);
  }

  /**
   * Picks columns by heading or by number from 1, as {@code --columns=symbol=Char,codeword=3} does.
   * A role that is not named is still found by its heading, unless it is given {@code none}. The
   * role {@code ignore}, which may be repeated, says that a column does not matter.
   */
  public ReadOptions withColumns(String picks) {
    return new ReadOptions(encoding, Picks.parse(picks), layout, sheet, radix, wanted);
  }

  /** Says how the cells are meant, as {@code --layout=sideways} does; see {@link #layouts}. */
  public ReadOptions withLayout(String name) {
    int index = layouts().indexOf(name.strip().toLowerCase(Locale.ROOT));
    if (index == -1) {
      throw new IllegalArgumentException(
          "--layout: %s is not one of %s"
              .formatted(SymbolText.show(name), String.join(", ", layouts())));
    }
    return new ReadOptions(
        encoding, columns, Optional.of(Arrangement.values()[index]), sheet, radix, wanted);
  }

  /** Picks a workbook's sheet by name or by number from 1, as {@code --sheet=Codes} does. */
  public ReadOptions withSheet(String name) {
    return new ReadOptions(encoding, columns, layout, Optional.of(name), radix, wanted);
  }

  /** Says how many digits codewords are made of. */
  public ReadOptions withRadix(int radix) {
    Limits.checkRadix(radix);
    return new ReadOptions(encoding, columns, layout, sheet, radix, wanted);
  }

  /** Says what the caller needs from the table. */
  public ReadOptions wanting(Wanted wanted) {
    return new ReadOptions(encoding, columns, layout, sheet, radix, wanted);
  }

  Optional<Charset> encoding() {
    return encoding;
  }

  Picks columns() {
    return columns;
  }

  Optional<Arrangement> layout() {
    return layout;
  }

  boolean is(Arrangement arrangement) {
    return layout.equals(Optional.of(arrangement));
  }

  /** Returns these options for a grid that already is what the layout and the columns asked for. */
  ReadOptions settled() {
    return new ReadOptions(
        encoding, Picks.NOTHING, Optional.of(Arrangement.ROWS), sheet, radix, wanted);
  }

  Optional<String> sheet() {
    return sheet;
  }

  int radix() {
    return radix;
  }

  Wanted wanted() {
    return wanted;
  }
}
