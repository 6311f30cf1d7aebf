package org.noiseless.gate.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.Variable;

/**
 * Arithmetic in a specification is unbounded, and the prover lets its result pass for an int or a
 * long unchecked. The callee was proved only for values in range, so its precondition, which is
 * checked, must bound such an argument.
 */
final class RangeChecks {
  private final Subject subject;
  private final List<Node> unbounded;

  RangeChecks(Subject subject) {
    this.subject = subject;
    Method method = subject.method();
    // The statements of a model method are checked for overflow like Java; its clauses are not.
    unbounded =
        method.isModel()
            ? method.all(Kind.CLAUSE).flatMap(Node::walk).toList()
            : method.walk().filter(Node::jml).toList();
  }

  void run() {
    for (Node call : unbounded.stream().filter(node -> node.kind() == Kind.CALL).toList()) {
      for (Method callee : subject.callees(call)) {
        for (Variable parameter : callee.parameters()) {
          if (parameter.type().matches("int|long")
              && !(isBounded(call, callee, parameter, true, new HashSet<>())
                  && isBounded(call, callee, parameter, false, new HashSet<>()))) {
            subject.refuse(
                call.line(),
                "the argument %s of %s may overflow unseen: make it a \\bigint, or require bounds"
                    .formatted(parameter.name(), callee.name()));
          }
        }
      }
    }
  }

  private boolean isBounded(
      Node call, Method callee, Variable parameter, boolean above, Set<Variable> seen) {
    int index = callee.parameters().indexOf(parameter);
    if (index < 0 || !parameter.type().matches("int|long") || !seen.add(parameter)) {
      return false;
    }
    return staysInRange(call.child(index), above, new HashSet<>())
        || bounds(callee, parameter, above)
            .anyMatch(
                bound ->
                    bound
                        .variable()
                        .map(other -> isBounded(call, callee, other, above, seen))
                        .orElseGet(() -> isPlain(bound)));
  }

  /** Returns the expressions that the precondition puts above, or below, a parameter. */
  private static Stream<Node> bounds(Method callee, Variable parameter, boolean above) {
    return callee.contract().clauses("requires").stream()
        .flatMap(Node::conjuncts)
        .filter(fact -> fact.kind() == Kind.BINARY && fact.text().matches("[<>]=?|=="))
        .flatMap(
            fact ->
                Stream.of(0, 1)
                    .filter(
                        side -> fact.child(side).variable().filter(parameter::equals).isPresent())
                    .filter(
                        side ->
                            fact.text().equals("==")
                                || fact.text().startsWith("<") == (above == (side == 0)))
                    .map(side -> fact.child(1 - side)));
  }

  private boolean staysInRange(Node value, boolean above, Set<Variable> seen) {
    if (value.variable().isPresent()) {
      return !seen.add(value.variable().get())
          || definitions(value).allMatch(definition -> staysInRange(definition, above, seen));
    }
    if (value.is(Kind.BINARY, above ? "-" : "+") && value.child(1).kind() == Kind.LITERAL) {
      return staysInRange(value.child(0), above, seen);
    }
    return switch (value.kind()) {
      case BUILT_IN -> staysInRange(value.child(0), above, seen);
      case CONDITIONAL ->
          value.children().stream().skip(1).allMatch(branch -> staysInRange(branch, above, seen));
      case CALL -> !subject.callees(value).isEmpty();
      default -> isPlain(value);
    };
  }

  /** Returns the values that unbounded arithmetic gives a variable. */
  private Stream<Node> definitions(Node name) {
    return unbounded.stream()
        .flatMap(
            node -> {
              if (node.kind() == Kind.DECLARATION && node.variable().equals(name.variable())) {
                return node.children().stream();
              }
              return node.kind() == Kind.ASSIGNMENT
                      && node.child(0).variable().equals(name.variable())
                  ? Stream.of(node.text().equals("=") ? node.child(1) : node)
                  : Stream.empty();
            });
  }

  private static boolean isPlain(Node value) {
    return switch (value.kind()) {
      case LITERAL, NAME, RESULT, INDEX -> true;
      case FIELD -> value.text().equals("length");
      case UNARY -> value.child(0).kind() == Kind.LITERAL;
      default -> false;
    };
  }
}
