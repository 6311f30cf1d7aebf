package org.noiseless.cli.input;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.JsonOutput;
import org.noiseless.cli.report.Report;
import org.noiseless.exact.Limits;
import picocli.CommandLine.Option;

/** The flags that choose how a {@link Report} is printed. */
public final class OutputOptions {
  private static final int TEXT_PLACES = 6;
  private static final int JSON_PLACES = 15;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Decimal places (default: 6, or 15 in JSON).")
  private @Nullable Integer digits;

  public boolean json() {
    return json;
  }

  public int places() {
    if (digits == null) {
      return json ? JSON_PLACES : TEXT_PLACES;
    }
    return Limits.checkRange("--digits", digits, 0, Limits.MAX_DECIMAL_DIGITS);
  }

  /** Prints only once the whole answer is known, so that a refusal leaves no half of one. */
  public void print(Console console, Report report) throws IOException {
    if (!json) {
      console.print(report.text(places()));
      return;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator generator = JsonOutput.to(bytes)) {
      report.write(generator, places());
      generator.writeRaw('\n');
    }
    bytes.writeTo(console.out());
  }
}
