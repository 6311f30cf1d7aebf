package org.noiseless.gate.faults;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Refusal;

/**
 * A mutant of core that no test can tell from the original, with its source form.
 *
 * @param change in PIT's words
 */
public record Survivor(String change, Fault fault) {
  public static final String PATH = "proofs/survivors.txt";

  /** The compiler may give any line of a statement to a part of it. */
  private static final int LINES_APART = 3;

  private static final Pattern ENTRY =
      Pattern.compile("mutant: +(.+)\nin: +(.+)\nreplace: +(.+)\nwith: +(.+)\nwhy: +.+(\n +.+)*");

  public static List<Survivor> parse(String text) {
    return Arrays.stream(text.replaceAll("(?m)^#.*\n", "").strip().split("\n\n+"))
        .filter(entry -> !entry.isEmpty())
        .map(Survivor::parseEntry)
        .toList();
  }

  private static Survivor parseEntry(String entry) {
    Matcher lines = ENTRY.matcher(entry);
    if (!lines.matches()) {
      throw new Refusal(
          PATH + ": not mutant, in, replace, with and why: " + entry.replace('\n', ' '));
    }
    String method = lines.group(2);
    String original = lines.group(3).replace("\\n", "\n");
    String planted = lines.group(4).replace("\\n", "\n");
    String title = "%s: `%s` for `%s`".formatted(method, firstLine(planted), firstLine(original));
    return new Survivor(
        lines.group(1), new Fault(title, "org.noiseless.core." + method, original, planted));
  }

  private static String firstLine(String text) {
    return text.split("\n")[0];
  }

  /** Returns whether this is that change, in that method and at that place. */
  boolean explains(Mutant mutant, Project project) {
    if (!mutant.method().equals(fault.method()) || !mutant.change().equals(change)) {
      return false;
    }
    int firstChanged =
        Arrays.mismatch(
            fault.file(project).text().lines().toArray(), fault.plant(project).lines().toArray());
    return Math.abs(firstChanged + 1 - mutant.line()) <= LINES_APART;
  }
}
