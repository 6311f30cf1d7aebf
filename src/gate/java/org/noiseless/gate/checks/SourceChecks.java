package org.noiseless.gate.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;

/** Everything that the gate refuses before the prover runs. */
public final class SourceChecks {
  private final Project project;
  private final List<String> refusals;
  private final Set<String> finished = new HashSet<>();

  private SourceChecks(Project project) {
    this.project = project;
    refusals = new ArrayList<>(project.unreadable());
  }

  /** Returns one line for each fault, starting with the file and line. */
  public static List<String> refusals(Project project) {
    SourceChecks checks = new SourceChecks(project);
    project.files().forEach(checks::check);
    return checks.refusals.stream().distinct().toList();
  }

  /** Returns the names of the classes that have a fault, or rest on one that has. */
  public static Set<String> refusedClasses(Project project) {
    Set<String> paths =
        refusals(project).stream().map(line -> line.split(":")[0]).collect(Collectors.toSet());
    return project.files().stream()
        .filter(file -> project.closure(file).stream().anyMatch(f -> paths.contains(f.path())))
        .map(SourceFile::name)
        .collect(Collectors.toSet());
  }

  private void check(SourceFile file) {
    project
        .foreignImports(file)
        .forEach(line -> refusals.add(file.path() + ":1: " + line + " is not verified"));
    for (Method method : file.methods()) {
      Subject subject = new Subject(project, method, refusals);
      new MethodChecks(subject).run();
      findRecursion(method, new ArrayList<>());
    }
    if (file.path().startsWith("proofs/") && !file.packageName().endsWith(".lemmas")) {
      Theorems.check(project, file, refusals);
    }
  }

  /** A call in a contract assumes the callee's postcondition, just as a call in a body does. */
  private void findRecursion(Method method, List<String> path) {
    int start = path.indexOf(method.signature());
    if (start >= 0) {
      List<String> cycle =
          path.subList(start, path.size()).stream().map(s -> s.replaceFirst("\\(.*", "")).toList();
      new Subject(project, method, refusals)
          .refuse("recursion can prove anything: " + String.join(" -> ", cycle));
    } else if (!finished.contains(method.signature())) {
      path.add(method.signature());
      project.callees(method).forEach(callee -> findRecursion(callee, path));
      finished.add(path.remove(path.size() - 1));
    }
  }
}
