package org.noiseless.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.report.Report;
import org.noiseless.format.compressed.CompressedFormat;
import org.noiseless.format.table.Grid;
import org.noiseless.format.table.NotATableException;
import org.noiseless.format.table.ReadOptions;
import org.noiseless.format.table.Workbook;

/**
 * Reads the tables of one run, and prints the answer together with what they were taken to be.
 * Notes wait for the answer, so that a refusal stays one line.
 */
public final class Inputs {
  private final Console console;
  private final InputOptions flags;
  private final ReadOptions options;
  private final String adviceForOtherFiles;
  private final List<Reading> readings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean tableRead;

  public Inputs(Console console, InputOptions flags) {
    this(console, flags, "");
  }

  private Inputs(Console console, InputOptions flags, String adviceForOtherFiles) {
    this.console = console;
    this.flags = flags;
    this.options = flags.readOptions();
    this.adviceForOtherFiles = adviceForOtherFiles;
  }

  /** For a command that has --bytes, which is then suggested for a file that is no table. */
  public static Inputs suggestingBytes(Console console, InputOptions flags) {
    return new Inputs(console, flags, "; --bytes=%s counts its bytes");
  }

  /** For {@code audit}, whose own --bytes needs a code beside it. */
  public static Inputs suggestingEntropy(Console console, InputOptions flags) {
    return new Inputs(console, flags, "; 'noiseless entropy --bytes=%s' counts its bytes");
  }

  public Console console() {
    return console;
  }

  public ReadOptions options() {
    return options;
  }

  /** Reads a file as a table of any kind. */
  public <T> T table(String file, Function<Grid, T> meaning) throws IOException {
    return table(file, UnaryOperator.identity(), meaning);
  }

  public <T> T table(String file, UnaryOperator<ReadOptions> needs, Function<Grid, T> meaning)
      throws IOException {
    flags.otherFormat().ifPresent(Inputs::refuseFormat);
    return table(console.read(file), file, needs, meaning);
  }

  /** The same, for a file whose bytes have been read. */
  public <T> T table(
      byte[] bytes, String file, UnaryOperator<ReadOptions> needs, Function<Grid, T> meaning)
      throws IOException {
    tableRead = true;
    String name = Console.nameOf(file);
    try {
      if (!flags.forcesTable() && !Workbook.mayBe(bytes)) {
        refuseBinary(bytes, name);
      }
    } catch (IllegalArgumentException binary) {
      throw advised(binary, file);
    }
    try {
      return meaning.apply(Grid.read(bytes, name, needs.apply(options)));
    } catch (NotATableException prose) {
      throw advised(prose, file);
    }
  }

  /** Records what an input was taken to be. The first is the main one. */
  public void add(Reading reading) {
    readings.add(reading);
    reading.notes().forEach(note -> note(reading.input() + ": " + note));
  }

  /** Keeps a line for standard error. */
  public void note(String line) {
    notes.add(line);
  }

  /** Prints a report that ends with what was read. */
  public void print(OutputOptions output, Report report) throws IOException {
    checkFlagsWereUsed();
    output.print(console, (output.json() ? report : report.sayWhatItRestsOn()).read(readings));
    notes.forEach(console::warn);
  }

  /** Prints data for a pipe. What was read goes to standard error. */
  public void printData(String data) throws IOException {
    printData(console -> console.printData(data));
  }

  public void printData(Printing printing) throws IOException {
    checkFlagsWereUsed();
    printing.printTo(console);
    readings.forEach(reading -> console.warn(reading.line()));
    notes.forEach(console::warn);
  }

  /** Writes to standard output. */
  @FunctionalInterface
  public interface Printing {
    void printTo(Console console) throws IOException;
  }

  private void checkFlagsWereUsed() {
    if (!tableRead && (flags.describesTable() || flags.otherFormat().isPresent())) {
      throw new IllegalArgumentException(
          "--columns, --layout, --sheet and --format go with a table file, and none was given");
    }
  }

  private IllegalArgumentException advised(IllegalArgumentException refusal, String file) {
    return new IllegalArgumentException(
        refusal.getMessage() + adviceForOtherFiles.formatted(file), refusal);
  }

  private static void refuseFormat(String format) {
    throw new IllegalArgumentException(
        "--format: this command reads only a table, not '" + format + "'");
  }

  private static void refuseBinary(byte[] bytes, String name) throws IOException {
    UnreadFormats.refuse(bytes, name);
    Optional<CompressedFormat> format =
        CompressedFormat.detect(
            Arrays.copyOf(bytes, Math.min(bytes.length, CompressedFormat.SAMPLE_BYTES)));
    if (format.isPresent()) {
      throw new IllegalArgumentException(
          "%s: this is a %s file, not a table; 'noiseless audit' checks its codes"
              .formatted(name, format.get()));
    }
  }
}
