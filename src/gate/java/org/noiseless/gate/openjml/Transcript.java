package org.noiseless.gate.openjml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.tools.Verifier.Verdict;

/**
 * Reads one run of OpenJML. A method is verified only by its own lines, exactly those of a success;
 * the summary is not believed, and any line that is not known to be harmless is a failure.
 */
final class Transcript {
  private static final Pattern START = Pattern.compile("Starting proof of ([\\w.]+)\\(.*");
  private static final Pattern END = Pattern.compile("(Completed proof|Proof [A-Z]+) of .*");
  private static final Pattern HARMLESS =
      Pattern.compile("|(Proving|Completed proving) methods in [\\w.]+");
  private static final Pattern COUNT =
      Pattern.compile("\\d+ (verification failure|warning|error)s?");

  private static final Pattern OBLIGATION =
      Pattern.compile(
          "verify: (?:The prover cannot establish an assertion \\((\\w+)|(Validity is unknown))");

  /** A search for a contradiction that found none, because it ended or ran out of steps. */
  private static final String FEASIBLE =
      "(\\S+:Feasibility check #\\d+ - %s : OK|\\S+:Method assertions are validated"
          + "unknown reason: \"(unknown|canceled|max. resource limit exceeded)\")\n";

  private final Map<String, List<String>> linesByMethod = new LinkedHashMap<>();
  private final List<String> stray = new ArrayList<>();

  /** Takes the qualified names of the methods that the run was asked to prove. */
  Transcript(Tools.Run run, List<String> asked) {
    List<String> current = stray;
    for (String line : run.output().lines().toList()) {
      Matcher start = START.matcher(line);
      if (start.matches()) {
        current = linesByMethod.computeIfAbsent(start.group(1), name -> new ArrayList<>());
      } else if (!HARMLESS.matcher(line).matches()) {
        current.add(line);
        current = END.matcher(line).matches() ? stray : current;
      }
    }
    if (linesByMethod.keySet().stream().anyMatch(name -> !succeeded(name))) {
      stray.removeIf(line -> COUNT.matcher(line).matches());
    } else if (run.exit() != 0) {
      stray.add("OpenJML ended with exit code " + run.exit());
    }
    linesByMethod.keySet().stream()
        .filter(name -> !asked.contains(name))
        .forEach(name -> stray.add("OpenJML proved " + name + ", which it was not asked to"));
  }

  Verdict verdict(String method) {
    List<String> complaints = complaints(method);
    Optional<String> obligation =
        OBLIGATION
            .matcher(String.join("\n", complaints))
            .results()
            .findFirst()
            .filter(failure -> failedOnlyToVerify())
            .map(failure -> failure.group(1) == null ? "no proof in the budget" : failure.group(1));
    return new Verdict(method, complaints, obligation);
  }

  private List<String> complaints(String method) {
    List<String> complaints = new ArrayList<>(stray);
    if (!linesByMethod.containsKey(method)) {
      complaints.add("OpenJML gave no verdict on " + method);
    } else if (!succeeded(method)) {
      complaints.add(method + " is not verified:");
      complaints.addAll(linesByMethod.get(method));
    }
    return complaints;
  }

  /** Returns whether the run was sound but for obligations that the solver did not discharge. */
  private boolean failedOnlyToVerify() {
    return stray.isEmpty()
        && linesByMethod.values().stream()
            .flatMap(List::stream)
            .noneMatch(line -> line.matches("(\\S+: )?error: .*|Proof [A-Z]+ of .*"));
  }

  private boolean succeeded(String method) {
    return String.join("\n", linesByMethod.get(method))
        .matches(
            "Method assertions are validated\n"
                + FEASIBLE.formatted("end of preconditions")
                + FEASIBLE.formatted("at program exit")
                + "Completed proof of "
                + Pattern.quote(method)
                + "\\(\\S*\\) with prover \\S+ - no warnings");
  }
}
