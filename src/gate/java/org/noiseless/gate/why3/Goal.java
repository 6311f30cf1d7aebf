package org.noiseless.gate.why3;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;

/**
 * A goal as Why3 lists it, for the report of a failure.
 *
 * @param role what must hold; a precondition ends with the place of its clause
 */
record Goal(String path, int line, String role) {
  private static final Pattern LISTED =
      Pattern.compile(
          "File (?:\"([^\"]*)\", line (\\d+), characters )?\\S+ (?:Sub-goal (.*?) of g|G)oal ");
  private static final Pattern CLAUSE = Pattern.compile(" at (\\S+):(\\d+)$");

  static List<Goal> list(String listing) {
    return LISTED
        .matcher(listing.replaceAll("\\s+", " "))
        .results()
        .map(
            goal -> {
              String role = goal.group(3) == null ? "contract" : goal.group(3);
              role = role.substring(0, 1).toLowerCase(Locale.ROOT) + role.substring(1);
              return goal.group(1) == null
                  ? new Goal("", 0, role)
                  : new Goal(goal.group(1), Integer.parseInt(goal.group(2)), role);
            })
        .toList();
  }

  /** Gives the file, the line and the clause. A goal with no mark is put at the method's head. */
  String complaint(Project project, Method method) {
    String file = project.owner(method).path();
    int at = path.equals(file) ? line : method.line();
    Matcher clause = CLAUSE.matcher(role);
    return "%s:%d: %s: not proved: %s%s%s"
        .formatted(
            file,
            at,
            method.name(),
            role,
            quote(project, file, at),
            clause.find()
                ? quote(project, clause.group(1), Integer.parseInt(clause.group(2)))
                : "");
  }

  private static String quote(Project project, String path, int line) {
    return project.files().stream()
        .filter(file -> file.path().equals(path))
        .map(file -> upToItsEnd(file.text().lines().skip(line - 1L).toList()))
        .collect(Collectors.joining());
  }

  /** A clause or statement may run over several lines. */
  private static String upToItsEnd(List<String> lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append("\n    ").append(line.strip());
      if (line.strip().matches(".*([;{}]|\\*/)( *//.*)?")) {
        break;
      }
    }
    return text.toString();
  }
}
