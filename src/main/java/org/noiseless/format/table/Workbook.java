package org.noiseless.format.table;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Tells a spreadsheet that holds a table from any other zip file. */
public final class Workbook {
  private static final Pattern FIRST_ENTRY =
      Pattern.compile("(?s)PK\3\4.{26}(\\[Content_Types]|_rels/|xl/|docProps/|customXml/)");

  private Workbook() {}

  /** Returns whether a file that starts with these bytes is worth giving to {@link #holdsTable}. */
  public static boolean mayBe(byte[] start) {
    return FIRST_ENTRY
        .matcher(new String(start, 0, Math.min(start.length, 64), StandardCharsets.ISO_8859_1))
        .lookingAt();
  }

  /**
   * Returns whether the file is a workbook with a sheet that is meant as a table of symbols.
   *
   * @param name what to call the file in a message
   */
  public static boolean holdsTable(byte[] bytes, String name, ReadOptions options) {
    try {
      SymbolTable.read(bytes, name, options);
      return true;
    } catch (NotATableException none) {
      return false;
    }
  }
}
