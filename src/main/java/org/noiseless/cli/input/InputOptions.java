package org.noiseless.cli.input;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.text.Names;
import org.noiseless.format.table.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that say how to read a file, where its content does not show it. */
public final class InputOptions {
  public static final String TABLE = "table";

  @Option(
      names = "--columns",
      paramLabel = "ROLE=HEADING,...",
      description =
          "Pick a table's columns, as in symbol=Char,codeword=3. The roles are symbol, weight,"
              + " codeword, length, binary, decimal, hex and ignore.")
  private @Nullable String columns;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "How a table is laid out: rows, sideways, counts-per-length or matrix.")
  private @Nullable String layout;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A workbook's sheet by name or number, or a text's Nth table.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the text, such as UTF-8, windows-1252 or GBK.")
  private @Nullable String encoding;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "What the file is: table, or for audit also zip, deflate and so on.")
  private @Nullable String format;

  ReadOptions readOptions() {
    ReadOptions options = textOptions(encoding);
    options = columns == null ? options : options.withColumns(columns);
    options =
        layout == null
            ? options
            : options.withLayout(Names.choose("layout", layout, ReadOptions.layouts()));
    return sheet == null ? options : options.withSheet(sheet);
  }

  static ReadOptions textOptions(@Nullable String encoding) {
    return encoding == null
        ? ReadOptions.defaults()
        : ReadOptions.defaults().withEncoding(encoding);
  }

  public @Nullable String encoding() {
    return encoding;
  }

  /** Returns whether the user said that the file is a table, whatever it looks like. */
  public boolean forcesTable() {
    return format != null && Names.find(format, List.of(TABLE)).isPresent();
  }

  /** Returns the value of --format, unless it is {@code table}. */
  public Optional<String> otherFormat() {
    return forcesTable() ? Optional.empty() : Optional.ofNullable(format);
  }

  /** Returns whether a flag was given that means something only for a table. */
  public boolean describesTable() {
    return forcesTable() || Stream.of(columns, layout, sheet).anyMatch(Objects::nonNull);
  }
}
