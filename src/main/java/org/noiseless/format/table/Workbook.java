package org.noiseless.format.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the table in an xlsx workbook, and tells such a workbook from any other zip file. */
public final class Workbook {
  private static final int NAME_OFFSET = 30;
  private static final List<String> FIRST_ENTRIES =
      List.of("[Content_Types]", "_rels/", "xl/", "docProps/", "customXml/");

  private Workbook() {}

  /** Returns whether a file that starts with these bytes is worth giving to {@link #holdsTable}. */
  public static boolean mayBe(byte[] start) {
    String text = new String(start, 0, Math.min(start.length, 64), StandardCharsets.ISO_8859_1);
    return text.startsWith("PK\3\4")
        && FIRST_ENTRIES.stream().anyMatch(entry -> text.startsWith(entry, NAME_OFFSET));
  }

  /**
   * Returns whether the file is a workbook with a sheet that is meant as a table of symbols,
   * whether or not that table has a mistake in it.
   *
   * @param name what to call the file in a message
   * @throws IllegalArgumentException if it is a workbook that is damaged or past the limits
   */
  public static boolean holdsTable(byte[] bytes, String name, ReadOptions options) {
    return XlsxFile.open(bytes, Origin.of(name, options), XlsxBudget.forThisHeap())
        .filter(file -> samples(file).stream().anyMatch(cells -> isMeantAsTable(cells, options)))
        .isPresent();
  }

  static Grid read(byte[] bytes, Origin source) {
    Origin origin = source.typed("xlsx");
    XlsxFile file =
        XlsxFile.open(bytes, origin, XlsxBudget.forThisHeap())
            .orElseThrow(
                () ->
                    new NotATableException(
                        origin.name()
                            + ": this zip file is not an xlsx workbook that can be read"));
    List<String> names = file.sheetNames();
    int index = Choice.told(origin, names).orElseGet(() -> onlyTable(file, origin));
    XlsxSheet sheet = file.sheet(index, Integer.MAX_VALUE);
    Origin noted =
        names.size() == 1
            ? origin
            : origin.noting("only the sheet " + SymbolText.show(names.get(index)) + " is read");
    for (String note : sheet.notes()) {
      noted = noted.noting(note);
    }
    return Tabulation.grid(noted, sheet.cells());
  }

  private static int onlyTable(XlsxFile file, Origin origin) {
    List<Cells> samples = samples(file);
    List<Integer> filled =
        IntStream.range(0, samples.size())
            .filter(at -> samples.get(at).rowCount() > 0)
            .boxed()
            .toList();
    List<Integer> tables =
        filled.stream().filter(at -> isMeantAsTable(samples.get(at), origin.options())).toList();
    List<Integer> candidates = tables.isEmpty() ? filled : tables;
    if (candidates.isEmpty()) {
      throw new NotATableException(origin.name() + ": the workbook is empty");
    }
    if (candidates.size() > 1) {
      throw origin.error(
          "the table could be on any of the sheets %s; pick one with --sheet=NAME"
              .formatted(Choice.list(candidates.stream().map(file.sheetNames()::get).toList())));
    }
    return candidates.get(0);
  }

  private static List<Cells> samples(XlsxFile file) {
    return IntStream.range(0, file.sheetNames().size())
        .mapToObj(index -> file.sheet(index, HeaderSearch.ROWS).cells())
        .toList();
  }

  /** A cell heads weights, codewords or lengths, or a row or a column is made of codewords. */
  private static boolean isMeantAsTable(Cells cells, ReadOptions options) {
    List<List<String>> rows = IntStream.range(0, cells.rowCount()).mapToObj(cells::row).toList();
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    Stream<List<String>> columns =
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    IntStream.range(0, rows.size())
                        .mapToObj(row -> cells.get(row, column))
                        .toList());
    return rows.stream().flatMap(List::stream).anyMatch(cell -> isHeading(cell, options))
        || Stream.concat(rows.stream(), columns).anyMatch(line -> areCodewords(line, options));
  }

  private static boolean isHeading(String cell, ReadOptions options) {
    return Column.of(cell).filter(role -> role != Column.SYMBOL).isPresent()
        || Headings.isBits(cell)
        || Headings.countsCodes(cell)
        || options.columns().names(cell);
  }

  private static boolean areCodewords(List<String> line, ReadOptions options) {
    Looks looks = Looks.of(line.stream().dropWhile(cell -> !Numbers.looksNumeric(cell)), options);
    return looks.cells().size() > 1 && looks.surelyCodewords();
  }
}
