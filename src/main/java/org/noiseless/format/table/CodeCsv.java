package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import org.noiseless.exact.Rational;

/** Writes a code as CSV that {@link SymbolTable#read} reads back unchanged. */
public final class CodeCsv {
  private CodeCsv() {}

  /**
   * Returns the columns symbol, weight (if given), length and codeword under a header. A symbol
   * that a spreadsheet would run as a formula gets an apostrophe in front, which the reader takes
   * off.
   *
   * @param codewords empty for a symbol that has none
   * @throws IllegalArgumentException if the lists differ in size or a symbol is the empty string
   */
  public static String write(
      List<String> symbols,
      Optional<List<Rational>> weights,
      List<Integer> lengths,
      List<String> codewords) {
    int size = symbols.size();
    if (weights.map(List::size).orElse(size) != size
        || lengths.size() != size
        || codewords.size() != size) {
      throw new IllegalArgumentException("each symbol needs one weight, length and codeword");
    }
    StringBuilder csv = new StringBuilder(weights.isPresent() ? "symbol,weight" : "symbol");
    csv.append(",length,codeword\n");
    for (int i = 0; i < size; i++) {
      if (symbols.get(i).isEmpty()) {
        throw new IllegalArgumentException("a symbol in a table cannot be the empty string");
      }
      csv.append(cell(symbols.get(i)));
      if (weights.isPresent()) {
        csv.append(',').append(weights.get().get(i));
      }
      csv.append(',').append(lengths.get(i)).append(',').append(cell(codewords.get(i)));
      csv.append('\n');
    }
    return csv.toString();
  }

  /** Returns the text as one CSV cell, guarded against spreadsheets and quoted where needed. */
  public static String cell(String text) {
    String guarded = SymbolText.guard(text);
    for (int i = 0; i < guarded.length(); i++) {
      char c = guarded.charAt(i);
      if (c == '"' || c == ',' || c == ';' || c == '|' || Splitter.isSpace(c)) {
        return '"' + guarded.replace("\"", "\"\"") + '"';
      }
    }
    return guarded;
  }
}
