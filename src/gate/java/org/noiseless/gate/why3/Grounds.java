package org.noiseless.gate.why3;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Refusal;
import org.noiseless.gate.syntax.SourceFile;

/** What each method rests on. Why3 sees one method at a time, so a circle is refused here. */
public final class Grounds {
  private final Project project;
  private final Map<Method, SortedSet<String>> axioms = new IdentityHashMap<>();

  /** Takes the project whose methods will be asked about. */
  public Grounds(Project project) {
    this.project = project;
  }

  /**
   * Returns the qualified names of the axioms under a method.
   *
   * @throws Refusal if the method rests on itself, on an axiom outside spec/, or on a foreign
   *     import
   */
  public synchronized SortedSet<String> axioms(Method method) {
    return axioms(method, new ArrayList<>());
  }

  private SortedSet<String> axioms(Method method, List<Method> path) {
    if (!axioms.containsKey(method)) {
      SourceFile file = project.owner(method);
      if (Symbols.holds(path, method)) {
        throw new Refusal(file.path(), method.line(), method.name() + " rests on itself");
      }
      if (method.body().isEmpty() && !file.isSpec()) {
        throw new Refusal(file.path(), method.line(), method.name() + " has no body");
      }
      List<String> foreign = project.foreignImports(file);
      if (!foreign.isEmpty()) {
        throw new Refusal(file.path(), 1, foreign.get(0) + " is not verified");
      }
      SortedSet<String> found = new TreeSet<>();
      if (Role.of(method) == Role.AXIOM) {
        found.add(method.qualifiedName());
      }
      path.add(method);
      uses(method).forEach(used -> found.addAll(axioms(used, path)));
      path.remove(path.size() - 1);
      axioms.put(method, found);
    }
    return axioms.get(method);
  }

  /** A function also rests on all that its equations name, but for itself. */
  private Stream<Method> uses(Method method) {
    Stream<Method> inEquations =
        neighbour(method, 1).filter(next -> Role.of(next) == Role.EQUATIONS).stream()
            .flatMap(equations -> project.callees(equations).stream())
            .filter(callee -> callee != method);
    return Stream.concat(project.callees(method).stream(), inEquations);
  }

  /** Returns the function that an unfold method defines. No function can have two. */
  Method defined(Method equations) {
    return neighbour(equations, -1)
        .filter(function -> Role.of(function) == Role.FUNCTION)
        .orElseThrow(
            () -> new Untranslatable(equations.contract(), "equations that follow no function"));
  }

  private Optional<Method> neighbour(Method method, int offset) {
    List<Method> methods = project.owner(method).methods();
    return IntStream.range(0, methods.size())
        .filter(i -> 0 <= i - offset && i - offset < methods.size())
        .filter(i -> methods.get(i - offset) == method)
        .mapToObj(methods::get)
        .findFirst();
  }
}
