package org.noiseless.cli.completion;

import java.util.List;

/**
 * What a shell can offer after one command.
 *
 * @param firstWords the choices for its first argument; none if that is a file or free text
 */
public record Completions(
    String command, String summary, List<String> firstWords, List<Flag> flags) {
  /** A flag, and the choices for its value; none if that is a file or free text. */
  public record Flag(
      String name, String summary, boolean needsValue, boolean takesList, List<String> choices) {}
}
