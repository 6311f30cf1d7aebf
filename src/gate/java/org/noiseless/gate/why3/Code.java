package org.noiseless.gate.why3;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Variable;

/**
 * Translates the expressions of statements. Their checks and calls become steps of the program, in
 * Java's order from left to right, and what remains is a term. Only a whole statement may write a
 * variable or an array, so no later step changes the value of such a term.
 */
final class Code extends Formulas {
  /** A write to an array, through the variable if it is one. */
  record Write(Type type, Optional<Variable> through) {}

  private final List<Write> writes = new ArrayList<>();
  private StringBuilder steps = new StringBuilder();
  private int names;
  private int allocations;
  private Optional<Node> writer = Optional.empty();

  Code(Symbols symbols, Method method) {
    super(symbols, method);
  }

  void step(String step) {
    steps.append(step).append('\n');
  }

  /** Returns the steps that the action makes, in place of adding them. */
  String aside(Runnable action) {
    StringBuilder outer = steps;
    steps = new StringBuilder();
    action.run();
    String inner = steps.toString();
    steps = outer;
    return inner;
  }

  Term bind(Type type, String expression) {
    Term name = new Term("t" + ++names, type);
    step("let " + name + " = " + expression + " in");
    return name;
  }

  List<Write> writes() {
    return List.copyOf(writes);
  }

  /** Counts the steps so far that may take an unused address. */
  int allocations() {
    return allocations;
  }

  /** Translates the whole expression of a statement, which may be a call that writes arrays. */
  Term whole(Node node) {
    writer = Optional.of(node);
    return term(node);
  }

  @Override
  Term term(Node node) {
    return switch (node.kind()) {
      case QUANTIFIER, BUILT_IN -> new Formulas(symbols, method).term(node);
      case OBJECT_CALL -> bigInteger(node, node.children().stream().map(this::valueOf).toList());
      case NEW -> allocate(node, size(node));
      case ENTRIES -> entries(node);
      case NAME -> {
        if (!node.jml() && node.variable().filter(Variable::ghost).isPresent()) {
          throw new Untranslatable(node, "Java that reads a ghost variable");
        }
        yield super.term(node);
      }
      default -> super.term(node);
    };
  }

  @Override
  void check(Node node, String role, String condition) {
    step("assert { " + mark(node, role) + "(" + condition + ") };");
  }

  /** The operand's steps run under the condition. Without it, its value is never used. */
  @Override
  Term onlyIf(String condition, Node operand) {
    List<Term> value = new ArrayList<>();
    String inner = aside(() -> value.add(term(operand)));
    Term term = value.get(0);
    return inner.isEmpty()
        ? term
        : bind(
            term.type(),
            "if pure { %s } then (%s%s) else any %s"
                .formatted(condition, inner, term.pure(), term.type().inWhyMl()));
  }

  @Override
  Term cast(Node node, Type type) {
    return as(type, node.child(0));
  }

  @Override
  Term call(Node node, List<Term> arguments) {
    return node.text().equals("BigInteger.valueOf") && arguments.size() == 1
        ? box(convert(arguments.get(0), Type.LONG, node).text())
        : super.call(node, arguments);
  }

  @Override
  Term apply(Node node, Method callee, List<Term> arguments) {
    if (!node.jml() && callee.isModel()) {
      throw new Untranslatable(node, "Java that calls a model method");
    }
    if (Role.saysNothing(callee) && callee.body().isEmpty()) {
      return super.apply(node, callee, arguments);
    }
    for (Node array : callee.frame()) {
      if (writer.filter(whole -> whole == node).isEmpty() || isGhost(node)) {
        throw new Untranslatable(node, "a call that writes an array, here");
      }
      int place = Contract.place(callee, array);
      writes.add(new Write(arguments.get(place).type(), node.child(place).variable()));
    }
    allocations += Contract.mayAllocate(callee) ? 1 : 0;
    String actuals = arguments.stream().map(Term::pure).collect(Collectors.joining(" "));
    return bind(
        Type.named(callee.type(), node),
        "[#\"%s\" %d 0 0] %s %s"
            .formatted(
                symbols.path(method),
                node.line(),
                symbols.procedure(callee),
                actuals.isEmpty() ? "()" : actuals));
  }

  /** The compiler skips JML among Java, so it must leave the Java as it is. */
  boolean isGhost(Node node) {
    return node.jml() && !method.isModel();
  }

  void store(Term array, Optional<Variable> through, Term index, Term value) {
    writes.add(new Write(array.type(), through));
    step(
        "store_%s %s %s %s;"
            .formatted(array.type().heap(), array.pure(), index.pure(), value.pure()));
  }

  private Term size(Node node) {
    if (node.children().size() != 1) {
      throw new Untranslatable(node, "an array with more than one size");
    }
    Term size = as(Type.INT, node.child(0));
    check(node, "the size is not negative", "0 <= " + size);
    return size;
  }

  private Term allocate(Node node, Term size) {
    Type type = Type.named(node.text(), node);
    allocations++;
    return bind(type, "new_" + type.heap() + " " + size.pure());
  }

  private Term entries(Node node) {
    Term array = allocate(node, new Term("" + node.children().size(), Type.INT));
    for (int i = 0; i < node.children().size(); i++) {
      Term entry = as(array.type().element(node), node.child(i));
      store(array, Optional.empty(), new Term("" + i, Type.INT), entry);
    }
    return array;
  }

  private Term valueOf(Node node) {
    return Term.of(Type.UNBOUNDED, "value %s", convert(reference(node), Type.BIG_INTEGER, node));
  }

  private Term box(String value) {
    return bind(Type.BIG_INTEGER, "big_integer (pure { " + value + " })");
  }

  private Term bigInteger(Node node, List<Term> operands) {
    Term own = operands.get(0);
    Term other = operands.get(operands.size() - 1);
    return switch (node.text() + "/" + operands.size()) {
      case "add/2" -> box(arithmetic(node, "+", own, other).text());
      case "subtract/2" -> box(arithmetic(node, "-", own, other).text());
      case "multiply/2" -> box(arithmetic(node, "*", own, other).text());
      case "divide/2" -> box(arithmetic(node, "/", own, other).text());
      case "remainder/2" -> box(arithmetic(node, "%", own, other).text());
      case "compareTo/2" -> sign(own, other.text());
      case "signum/1" -> sign(own, "0");
      case "intValue/1" -> convert(own, Type.INT, node);
      case "longValue/1" -> convert(own, Type.LONG, node);
      default -> throw new Untranslatable(node, "a call of " + node.text());
    };
  }

  private static Term sign(Term left, String right) {
    return Term.of(
        Type.INT, "if %1$s < %2$s then -1 else if %1$s = %2$s then 0 else 1", left, right);
  }
}
