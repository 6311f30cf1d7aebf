package org.noiseless.gate.faults;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.noiseless.gate.checks.Theorems;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Refusal;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.syntax.Variable;
import org.noiseless.gate.tools.Parallel;
import org.noiseless.gate.tools.Verifier;
import org.noiseless.gate.tools.Verifier.Verdict;

/**
 * Gives each theorem a body that only returns a constant or a parameter. A contract that such a
 * body meets may say less than it seems to, so it must be listed with a reason.
 */
public record TrivialBodies(Verifier verifier, Project project, PrintStream out) {
  public static final String PATH = "proofs/trivial.txt";

  private static final Pattern EXCEPTION = Pattern.compile("(proofs\\.[\\w.]+): \\S.*");

  private record Trial(Method theorem, String value) {}

  /** Returns the methods that a list names, from lines of the form "method: reason". */
  public static Set<String> exceptions(String text) {
    Set<String> methods = new TreeSet<>();
    for (String line : text.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
      Matcher entry = EXCEPTION.matcher(line);
      if (!entry.matches()) {
        throw new Refusal(PATH + ": not a method, a colon and a reason: " + line);
      }
      methods.add(entry.group(1));
    }
    return methods;
  }

  /** Returns whether exactly the listed theorems of these classes hold of a trivial body. */
  public boolean run(List<SourceFile> files, Set<String> listed) throws IOException {
    List<Method> theorems = files.stream().flatMap(f -> Theorems.statements(f).stream()).toList();
    Set<String> trivial = new TreeSet<>();
    int rounds = theorems.stream().mapToInt(theorem -> values(theorem).size()).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      for (Trial trial : holding(trials(theorems, round))) {
        String name = trial.theorem().qualifiedName();
        trivial.add(name);
        String verdict = listed.contains(name) ? "listed " : "TRIVIAL";
        out.printf("%s %s holds of: return %s;%n", verdict, name, trial.value());
      }
    }
    Set<String> stale = new TreeSet<>(listed);
    stale.removeAll(trivial);
    stale.removeIf(
        name ->
            project
                .find(Project.withoutLastPart(name))
                .filter(f -> !files.contains(f))
                .isPresent());
    stale.forEach(name -> out.println(PATH + " lists " + name + ", which no trivial body meets"));
    out.printf(
        "%s: %d of %d statements need more than a trivial body.%n",
        verifier.name(), theorems.size() - trivial.size(), theorems.size());
    return stale.isEmpty() && listed.containsAll(trivial);
  }

  private static List<Trial> trials(List<Method> theorems, int round) {
    return theorems.stream()
        .flatMap(t -> values(t).stream().skip(round).limit(1).map(value -> new Trial(t, value)))
        .toList();
  }

  private static List<String> values(Method theorem) {
    if (theorem.type().equals("boolean")) {
      return List.of("true");
    }
    return Stream.concat(
            Stream.of("0"),
            theorem.parameters().stream()
                .filter(parameter -> parameter.type().equals(theorem.type()))
                .map(Variable::name))
        .toList();
  }

  /** A proof sees only the contracts of other methods, so one copy serves all these trials. */
  private List<Trial> holding(List<Trial> trials) throws IOException {
    Map<String, String> texts = new HashMap<>();
    project.files().forEach(file -> texts.put(file.path(), file.text()));
    for (Trial trial : trials) {
      texts.compute(project.owner(trial.theorem()).path(), (path, text) -> emptied(text, trial));
    }
    Project copy = new Project(texts);
    if (!copy.unreadable().isEmpty()) {
      throw new Refusal(String.join("\n", copy.unreadable()));
    }
    List<Trial> holding = new ArrayList<>();
    try (Verifier.Session session = verifier.open(copy, 0)) {
      List<Boolean> held =
          Parallel.map(verifier.batchesPerCore(), trials, t -> holds(session, copy, t.theorem()));
      for (int i = 0; i < trials.size(); i++) {
        if (held.get(i)) {
          holding.add(trials.get(i));
        }
      }
    }
    return holding;
  }

  /** A failure counts only if it is the solver's. */
  private static boolean holds(Verifier.Session session, Project copy, Method theorem) {
    Verdict verdict = session.prove(copy.owner(theorem), List.of(theorem.qualifiedName())).get(0);
    if (!verdict.proved() && verdict.obligation().isEmpty()) {
      throw new Refusal(String.join("\n", verdict.complaints()));
    }
    return verdict.proved();
  }

  private static String emptied(String text, Trial trial) {
    String head = "model [\\w\\\\ ]*\\s" + trial.theorem().name() + "\\([^)]*\\)\\s*\\{";
    Matcher opening = Pattern.compile(head).matcher(text);
    if (!opening.find()) {
      throw new Refusal("cannot find the body of " + trial.theorem().qualifiedName());
    }
    Matcher brace = Pattern.compile("//.*|[{}]").matcher(text).region(opening.end(), text.length());
    int depth = 1;
    while (depth > 0 && brace.find()) {
      depth += brace.group().equals("{") ? 1 : brace.group().equals("}") ? -1 : 0;
    }
    String body = " return " + trial.value() + "; ";
    return text.substring(0, opening.end()) + body + text.substring(brace.start());
  }
}
