package org.noiseless.gate.why3;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;

/**
 * Reads a definition off the equations of an unfold method. Why3 checks that it terminates and that
 * the equations follow from it, so a wrong reading here can only make a proof fail.
 */
record Definition(Symbols symbols, Method function, Method equations) {
  String text() {
    Formulas formulas = new Formulas(symbols, equations);
    Type type = Type.named(function.type(), function.contract());
    if (type.range("").isPresent()) {
      throw new Untranslatable(equations.contract(), "equations for a function of type " + type);
    }
    StringBuilder body = new StringBuilder();
    Optional<String> variant = Optional.empty();
    for (Node clause : equations.contract().clauses("ensures")) {
      boolean guarded = clause.is(Kind.BINARY, "==>");
      List<Node> guards = new ArrayList<>(equations.contract().clauses("requires"));
      guards.addAll(guarded ? List.of(clause.child(0)) : List.of());
      String guard = Term.all(guards.stream().map(g -> formulas.as(Type.BOOLEAN, g).text()));
      Node equation = guarded ? clause.child(1) : clause;
      body.append("if %s then %s else\n".formatted(guard, solve(equation, formulas, type)));
      if (calls(equation).anyMatch(call -> !isDefined(call))) {
        variant = Optional.of(variant(clause, formulas));
      }
    }
    body.append(type == Type.BOOLEAN ? "false" : type == Type.REAL ? "0.0" : "0");
    return "%s%s %s %s%s%s =\n%s\n"
        .formatted(
            variant.isPresent() ? "let rec ghost " : "",
            type == Type.BOOLEAN ? "predicate" : "function",
            Symbols.name(function),
            Contract.parameters(equations).stream()
                .map(parameter -> "(" + parameter.binder() + ")")
                .collect(Collectors.joining(" ")),
            type == Type.BOOLEAN ? "" : " : " + type.inWhyMl(),
            variant.map(measure -> " variant { " + measure + " }").orElse(""),
            body);
  }

  /** One side is the function on the parameters, alone or times a factor. */
  private Term solve(Node equation, Formulas formulas, Type type) {
    for (int side = 0; side < 2 && equation.is(Kind.BINARY, "=="); side++) {
      Node unknown = equation.child(side);
      if (isDefined(unknown)) {
        return formulas.as(type, equation.child(1 - side));
      }
      for (int factor = 0; factor < 2 && unknown.is(Kind.BINARY, "*"); factor++) {
        if (isDefined(unknown.child(factor))) {
          Term product = formulas.as(type, equation.child(1 - side));
          return formulas.arithmetic(
              equation, "/", product, formulas.term(unknown.child(1 - factor)));
        }
      }
    }
    throw new Untranslatable(equation, "a clause that is no equation for " + function.name());
  }

  /** A guard {@code a > b} gives a - b. One that ends in {@code a < b} gives b. */
  private String variant(Node clause, Formulas formulas) {
    List<Node> guard = clause.child(0).conjuncts().toList();
    Node first = guard.get(0);
    Node last = guard.get(guard.size() - 1);
    String mark = formulas.mark(clause, "the recursion ends");
    if (first.is(Kind.BINARY, ">")) {
      return mark
          + "("
          + formulas.term(first.child(0))
          + " - "
          + formulas.term(first.child(1))
          + ")";
    }
    if (last.is(Kind.BINARY, "<")) {
      return mark + formulas.term(last.child(1));
    }
    throw new Untranslatable(clause, "a recursion with no guard such as n > 0");
  }

  private Stream<Node> calls(Node node) {
    return node.all(Kind.CALL).filter(call -> call.text().equals(function.name()));
  }

  private boolean isDefined(Node node) {
    return node.is(Kind.CALL, function.name())
        && node.children().stream()
            .map(Node::variable)
            .toList()
            .equals(equations.parameters().stream().map(Optional::of).toList());
  }
}
