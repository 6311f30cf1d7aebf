package org.noiseless.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadingTest {
  private static final Reading TABLE =
      new Reading(
          "t.csv",
          "csv",
          List.of(new Reading.Use("symbol", "Symbol"), new Reading.Use("weight", "n")),
          List.of("é\033\177\u009b\u202e"),
          List.of("guessed"));

  private static String json(Reading... readings) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JsonOutput.to(bytes)) {
      new Report().read(List.of(readings)).write(json, 0);
    }
    return bytes.toString(StandardCharsets.UTF_8).replace('"', '\'');
  }

  @Test
  void aPersonGetsALineForEachInput() {
    assertThat(new Report().read(List.of(TABLE, Reading.of("f", "bytes"))).text(0))
        .isEqualTo(
            """
            Read t.csv as csv: symbol, weight from "n"; ignored "é\\u001b\\u007f\\u009b\\u202e".
            Read f as bytes.
            """);
  }

  @Test
  void theJsonHasTheFirstInputUnderReadAndStaysText() throws IOException {
    String bytes = "{'input':'f','format':'bytes','columns':{},'ignored':[],'notes':[]}";
    assertThat(json()).isEqualTo("{}");
    assertThat(json(Reading.of("f", "bytes"))).isEqualTo("{'read':" + bytes + "}");
    assertThat(json(TABLE, Reading.of("f", "bytes")))
        .isEqualTo(
            "{'read':{'input':'t.csv','format':'csv','columns':{'symbol':'Symbol','weight':'n'},"
                + "'ignored':['é\\u001B\\u007F\\u009b\\u202e'],'notes':['guessed']},'alsoRead':["
                + bytes
                + "]}");
  }

  @Test
  void aWideTableIsCutShortForAPerson() {
    assertThat(new Reading("t", "csv", List.of(), List.of("abcdefgh".split("")), List.of()).line())
        .endsWith("\"g\", \"h\".");
    assertThat(new Reading("t", "csv", List.of(), List.of("abcdefghi".split("")), List.of()).line())
        .endsWith("\"g\", \"h\" and 1 more.");
  }
}
