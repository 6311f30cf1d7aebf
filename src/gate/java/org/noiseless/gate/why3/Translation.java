package org.noiseless.gate.why3;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Refusal;

/** Makes one WhyML module for each method: its goal, and the contracts of what it calls. */
public final class Translation {
  private static final String HEAD =
      """
      module Method
      use int.Int use int.ComputerDivision use real.RealInfix use real.FromInt use map.Map
      """;

  /**
   * Why3 drops a goal that is plainly true. This one it keeps, so that silence is never a proof.
   */
  private static final String TAIL = "goal printed: 0 <= length 0\nend\n";

  private final Project project;
  private final Grounds grounds;

  /** Takes the project whose methods will be translated. */
  public Translation(Project project) {
    this.project = project;
    grounds = new Grounds(project);
  }

  /**
   * Returns the module of a method whose role has a goal.
   *
   * @throws Refusal if something in it, or in a contract that it uses, has no translation
   */
  public String of(Method method) {
    grounds.axioms(method);
    try {
      return module(method);
    } catch (Untranslatable untranslatable) {
      String reason = method.name() + " or a contract it uses, " + untranslatable.getMessage();
      throw new Refusal(project.owner(method).path(), method.line(), reason);
    }
  }

  private String module(Method method) {
    Symbols symbols = new Symbols(project);
    String goal = new Contract(symbols, method).goal(body(method));
    Optional<Method> defined =
        Optional.of(method).filter(m -> Role.of(m) == Role.EQUATIONS).map(grounds::defined);
    String definition = defined.map(f -> new Definition(symbols, f, method).text()).orElse("");
    List<Contract> called =
        symbols.procedures().stream().map(m -> new Contract(symbols, m)).toList();
    // A first reading of the contracts, which only lists the functions in them.
    called.forEach(Contract::promise);
    StringBuilder functions = new StringBuilder();
    StringBuilder axioms = new StringBuilder();
    // Each axiom may add functions to the list.
    for (int i = 0; i < symbols.functions().size(); i++) {
      Method function = symbols.functions().get(i);
      if (function != defined.orElse(null)) {
        functions.append(Symbols.declaration(function));
        axioms.append(new Contract(symbols, function).axiom());
      }
    }
    String procedures = called.stream().map(Contract::promise).collect(Collectors.joining());
    return String.join(
        "\n", HEAD + Heap.declarations(), functions, axioms, definition, procedures, goal, TAIL);
  }

  /** An abbreviation returns its formula, and equations return true. */
  private static Node body(Method method) {
    return method
        .body()
        .orElseGet(
            () -> {
              Node value =
                  Role.of(method) == Role.ABBREVIATION
                      ? method.contract().clauses("ensures").get(0).child(1)
                      : jml(Kind.LITERAL, "true", List.of(), method);
              return jml(Kind.JUMP, "return", List.of(value), method);
            });
  }

  private static Node jml(Kind kind, String text, List<Node> children, Method method) {
    return new Node(kind, text, children, Optional.empty(), method.line(), true);
  }
}
