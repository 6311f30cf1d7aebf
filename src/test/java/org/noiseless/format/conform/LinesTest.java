package org.noiseless.format.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.noiseless.audit.conform.NoAnswerException;

class LinesTest {
  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  private static Optional<String> read(String text) throws IOException {
    return Lines.exchange(OutputStream.nullOutputStream(), "", stream(text));
  }

  @Test
  void theRequestIsFlushedAndBlankLinesAreNoReply() throws IOException {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    assertThat(Lines.exchange(new BufferedOutputStream(sent), "ask", stream("\r\n\né \nnext\n")))
        .contains("é");
    assertThat(sent.toString(StandardCharsets.UTF_8)).isEqualTo("ask\n");
    assertThat(read("last")).contains("last");
    assertThat(read(" \n")).isEmpty();
  }

  @Test
  void whatADeadProgramPrintedIsStillRead() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThat(Lines.exchange(closed, "ask", stream("usage\n"))).contains("usage");
  }

  @Test
  void aFloodIsCutOff() throws IOException {
    String longest = "x".repeat(16 << 20);
    assertThat(read(longest + "\n")).contains(longest);
    assertThatThrownBy(() -> read(longest + "x\n"))
        .hasMessage("flooded its output: over 16 MiB without a reply");
    assertThatThrownBy(() -> read("\n".repeat(17 << 20))).isInstanceOf(NoAnswerException.class);
  }

  @Test
  void onlyTheEndOfStandardErrorIsKept() {
    ErrorTail tail = new ErrorTail();
    tail.write("x".repeat(500).getBytes(StandardCharsets.UTF_8), 0, 500);
    tail.write("-a\n  b".getBytes(StandardCharsets.UTF_8), 1, 5);
    tail.write('\n');
    assertThat(tail).hasToString("x".repeat(394) + "a b");
  }
}
