package org.noiseless.gate.why3;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.Variable;

/** Translates a method's body. */
final class Statements {
  private final Method method;
  private final Code code;
  private final Formulas formulas;
  private final Set<Variable> assigned;

  Statements(Code code) {
    this.code = code;
    method = code.method;
    formulas = new Formulas(code.symbols, method);
    assigned = assignedIn(method.walk());
  }

  /** Only a void method may reach its end. */
  String body(Node body) {
    body.all(Kind.BUILT_IN)
        .filter(node -> node.text().equals("\\old"))
        .flatMap(Node::walk)
        .filter(node -> node.variable().filter(assigned::contains).isPresent())
        .forEach(
            name -> {
              throw new Untranslatable(name, "\\old of a variable that the body assigns");
            });
    String steps =
        code.aside(
            () -> {
              for (Variable parameter : method.parameters()) {
                if (assigned.contains(parameter)) {
                  declare(parameter, Term.of(parameter, body));
                }
              }
              statement(body);
            });
    return steps + (method.type().equals("void") ? "()" : "absurd");
  }

  private void statement(Node node) {
    switch (node.kind()) {
      case BLOCK -> {
        if (node.text().equals("{")) {
          code.step(scope(node.children()) + ";");
        } else {
          node.children().forEach(this::statement);
        }
      }
      case DECLARATION -> {
        Variable variable = node.variable().orElseThrow();
        if (node.children().isEmpty()) {
          throw new Untranslatable(node, "a variable with no first value");
        }
        declare(variable, code.convert(code.whole(node.child(0)), Type.of(variable, node), node));
      }
      case CALL -> code.whole(node);
      case ASSIGNMENT -> assign(node, node.child(0));
      case CLAUSE ->
          code.step("assert { " + Term.all(formulas.claims(node.children(), "assertion")) + " };");
      case IF -> {
        Term test = code.as(Type.BOOLEAN, node.child(0));
        String yes = scope(node.children().subList(1, 2));
        String no = scope(node.children().subList(2, node.children().size()));
        code.step("(if %s then %s else %s);".formatted(test.pure(), yes, no));
      }
      case LOOP -> code.step("(" + code.aside(() -> loop(node)) + "());");
      case JUMP -> code.step("(" + jump(node) + ");");
      default -> throw new Untranslatable(node, "the statement '" + node.text() + "'");
    }
  }

  private String scope(List<Node> statements) {
    return "(" + code.aside(() -> statements.forEach(this::statement)) + "())";
  }

  private void declare(Variable variable, Term value) {
    String mutable = assigned.contains(variable) ? "ref " : "";
    code.step("let %sv_%s = %s in".formatted(mutable, variable.name(), value.pure()));
  }

  private void assign(Node node, Node target) {
    if (code.isGhost(node) && target.variable().filter(Variable::ghost).isEmpty()
        || !node.jml() && target.variable().filter(Variable::ghost).isPresent()) {
      throw new Untranslatable(node, "an assignment across Java and JML");
    }
    if (target.variable().isPresent()) {
      Term variable = code.term(target);
      code.step(variable + " <- " + newValue(node, variable, true).pure() + ";");
    } else if (target.kind() == Kind.INDEX) {
      Term array = code.reference(target.child(0));
      Type element = array.type().element(target);
      Term index = code.index(array, target.child(1));
      Term entry = new Term(Heap.entry(array, index.text()), element);
      code.store(array, target.child(0).variable(), index, newValue(node, entry, false));
    } else {
      throw new Untranslatable(node, "an assignment to " + target.text());
    }
  }

  private Term newValue(Node node, Term current, boolean mayWrite) {
    Term value;
    if (node.children().size() == 1) {
      value = new Term("1", Type.INT);
    } else {
      value = mayWrite ? code.whole(node.child(1)) : code.term(node.child(1));
    }
    if (!node.text().equals("=")) {
      value = code.arithmetic(node, node.text().substring(0, 1), current, value);
    }
    return code.convert(value, current.type(), node);
  }

  private String jump(Node node) {
    if (code.isGhost(node) || node.text().equals("continue")) {
      throw new Untranslatable(node, "this " + node.text());
    }
    if (node.children().isEmpty()) {
      return node.text().equals("break") ? "break" : "return ()";
    }
    Type type = Type.named(method.type(), node);
    return "return " + code.convert(code.whole(node.child(0)), type, node).pure();
  }

  /** Why3 works out what a loop changes, so loop_writes is not read. */
  private void loop(Node loop) {
    List<Node> variants = loop.clauses("decreases");
    if (variants.size() != 1) {
      throw new Untranslatable(loop, "a loop without exactly one decreases clause");
    }
    statement(loop.child(0));
    int writesBefore = code.writes().size();
    int allocationsBefore = code.allocations();
    String test = code.aside(() -> code.step(code.as(Type.BOOLEAN, loop.child(1)).pure()));
    List<Node> rest = loop.children().subList(2, loop.children().size());
    String body = scope(rest.subList(rest.size() - 1, rest.size()));
    String updates =
        scope(rest.stream().limit(rest.size() - 1).filter(n -> n.kind() != Kind.CLAUSE).toList());
    List<Code.Write> writes = code.writes().stream().skip(writesBefore).toList();
    String kept = Term.all(kept(loop, writes, code.allocations() > allocationsBefore).stream());
    Node variant = variants.get(0);
    code.step(
        "while (%s) do\ninvariant { (%s(%s))\n    && %s }\nvariant { %s%s }\n%s;\n%s done;"
            .formatted(
                test,
                formulas.mark(loop, "the loop writes only the arrays that it names"),
                kept,
                Term.all(formulas.claims(loop.clauses("maintaining"), "invariant")),
                formulas.mark(variant, "decreases"),
                formulas.as(Type.UNBOUNDED, variant),
                body,
                updates));
  }

  /** Returns what JML leaves unsaid of a loop. Why3 proves it like any other invariant. */
  private List<String> kept(Node loop, List<Code.Write> writes, boolean allocates) {
    List<Node> repeated = loop.children().stream().skip(1).flatMap(Node::walk).toList();
    Set<Variable> changed = assignedIn(repeated.stream());
    Set<Variable> local =
        repeated.stream()
            .filter(node -> node.kind() == Kind.DECLARATION)
            .flatMap(node -> node.variable().stream())
            .collect(Collectors.toSet());
    List<String> facts = new ArrayList<>();
    changed.stream()
        .filter(variable -> !local.contains(variable))
        .map(variable -> Term.of(variable, loop))
        .forEach(term -> term.type().guarantee(term.text()).ifPresent(facts::add));
    Term firstUnused = code.bind(Type.UNBOUNDED, "pure { next }");
    if (allocates) {
      facts.add(firstUnused + " <= next");
    }
    for (Type type : writes.stream().map(Code.Write::type).distinct().toList()) {
      Stream<String> others =
          writes.stream()
              .filter(write -> write.type() == type)
              .flatMap(write -> write.through().stream())
              .filter(array -> !local.contains(array) && !changed.contains(array))
              .distinct()
              .map(array -> "r <> " + Term.of(array, loop));
      Term earlier = code.bind(type, "pure { " + type.heap() + " }");
      facts.add(
          Heap.unchanged(
              type, earlier.text(), Stream.concat(Stream.of("r < " + firstUnused), others)));
    }
    return facts;
  }

  private static Set<Variable> assignedIn(Stream<Node> nodes) {
    return nodes
        .filter(node -> node.kind() == Kind.ASSIGNMENT)
        .flatMap(node -> node.child(0).variable().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
