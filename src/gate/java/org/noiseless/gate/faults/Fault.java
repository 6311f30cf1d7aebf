package org.noiseless.gate.faults;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Refusal;
import org.noiseless.gate.syntax.SourceFile;

/**
 * A small deliberate mistake, which the prover must reject.
 *
 * @param method the qualified name of the method whose proof must fail
 */
public record Fault(String title, String method, String original, String planted) {
  public static final String PATH = "proofs/faults.txt";

  private static final Pattern ENTRY =
      Pattern.compile("fault: +(.+)\nin: +(.+)\nreplace: +(.+)\nwith: +(.+)");

  /** Reads entries of four lines, with empty lines between them. */
  public static List<Fault> parse(String text) {
    return Arrays.stream(text.replaceAll("(?m)^#.*\n", "").strip().split("\n\n+"))
        .map(Fault::parseEntry)
        .toList();
  }

  private static Fault parseEntry(String entry) {
    Matcher lines = ENTRY.matcher(entry);
    if (!lines.matches()) {
      throw new Refusal(PATH + ": not fault, in, replace and with: " + entry.replace('\n', ' '));
    }
    return new Fault(lines.group(1), lines.group(2), lines.group(3), lines.group(4));
  }

  public SourceFile file(Project project) {
    return project
        .find(Project.withoutLastPart(method))
        .filter(file -> file.obligations().contains(method))
        .orElseThrow(() -> new Refusal(PATH + ": " + title + ": there is no method " + method));
  }

  /** Returns the text of the class with this fault, at the one place where it alters the method. */
  public String plant(Project project) {
    SourceFile file = file(project);
    List<String> texts =
        Pattern.compile(original, Pattern.LITERAL)
            .matcher(file.text())
            .results()
            .map(
                at ->
                    file.text().substring(0, at.start())
                        + planted
                        + file.text().substring(at.end()))
            .filter(text -> altersMethod(file, text))
            .toList();
    if (texts.size() != 1) {
      throw new Refusal(
          "%s: %s: '%s' can be replaced at %d places in %s, not 1"
              .formatted(PATH, title, original, texts.size(), method));
    }
    return texts.get(0);
  }

  private boolean altersMethod(SourceFile file, String text) {
    try {
      return !words(SourceFile.parse(file.path(), text)).equals(words(file));
    } catch (Refusal unreadable) {
      return false;
    }
  }

  private List<String> words(SourceFile file) {
    return file.methods().stream()
        .filter(candidate -> candidate.qualifiedName().equals(method))
        .flatMap(Method::walk)
        .map(Node::text)
        .toList();
  }
}
