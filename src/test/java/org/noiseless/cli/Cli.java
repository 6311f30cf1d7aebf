package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.noiseless.cli.io.Console;

/** One run of the command line, in process. */
public record Cli(int exit, String out, String err) {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final Pattern READING =
      Pattern.compile("(?m)^(\n|noiseless: )Read .* as .*\n|,\"read\":\\{.*?\"notes\":\\[]}");
  private static final Pattern GROUNDS =
      Pattern.compile("(?m)^\nRests on .*\n|,\"restsOn\":\\{[^}]*}");

  public static Cli run(String... args) {
    return withInput("", args);
  }

  public static Cli withInput(String input, String... args) {
    return withInput(input.getBytes(StandardCharsets.UTF_8), args);
  }

  public static Cli withInput(byte[] input, String... args) {
    return run(input, false, args);
  }

  /** Runs with a terminal as standard output. */
  public static Cli onTerminal(String input, String... args) {
    return run(input.getBytes(StandardCharsets.UTF_8), true, args);
  }

  private static Cli run(byte[] input, boolean terminal, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
    int exit = Main.run(new Console(new ByteArrayInputStream(input), out, errors, terminal), args);
    return new Cli(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Returns the warnings or the refusal. The line on what was read is neither. */
  @Override
  public String err() {
    return READING.matcher(err).replaceAll("");
  }

  /** Returns all of standard error. */
  public String errWithReading() {
    return err;
  }

  /** Returns this run less what it says was read and what it rests on, for a test of the rest. */
  public Cli withoutReading() {
    return new Cli(exit, READING.matcher(withoutGrounds().out).replaceAll(""), err());
  }

  /** Returns this run less what it says it rests on, which has tests of its own. */
  public Cli withoutGrounds() {
    return new Cli(exit, GROUNDS.matcher(out).replaceAll(""), err);
  }

  public JsonNode json() {
    assertThat(exit).as(err).isLessThan(2);
    try {
      return MAPPER.readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + out, e);
    }
  }

  /** Asserts exit 2, nothing on standard output, and exactly this line on standard error. */
  public void assertRefused(String line) {
    assertThat(this).isEqualTo(new Cli(2, "", "noiseless: " + line + "\n"));
  }
}
