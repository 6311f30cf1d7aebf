package org.noiseless.gate.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.noiseless.gate.syntax.Node.Kind;

/** Parses expressions. There are no shifts, floating literals, strings or lambdas. */
final class ExpressionParser {
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=");
  private static final List<Set<String>> LOOSEST_FIRST =
      List.of(
          Set.of("<==>", "<=!=>"),
          Set.of("==>"),
          Set.of("||"),
          Set.of("&&"),
          Set.of("|"),
          Set.of("&"),
          Set.of("==", "!="),
          COMPARISONS,
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private final Cursor in;

  ExpressionParser(Cursor in) {
    this.in = in;
  }

  Node expression() {
    Node left = binary(0);
    if (in.accept("?")) {
      Node then = expression();
      in.expect(":");
      return in.node(Kind.CONDITIONAL, "?", left, then, expression());
    }
    if (in.at("=", "+=", "-=", "*=", "/=", "%=")) {
      return in.node(Kind.ASSIGNMENT, in.next().text(), left, expression());
    }
    return left;
  }

  /** Reads a type and the variables that it declares. */
  List<Node> declarations() {
    String type = in.type();
    return in.commaSeparated(
        () -> {
          Variable variable = in.declare(type);
          if (!in.accept("=")) {
            return in.node(Kind.DECLARATION, variable, List.of());
          }
          return in.node(Kind.DECLARATION, variable, List.of(initialiser(type)));
        });
  }

  private Node initialiser(String type) {
    return in.accept("{")
        ? in.node(Kind.ENTRIES, type, in.listUntil("}", () -> initialiser(type)))
        : expression();
  }

  private Node binary(int level) {
    if (level == LOOSEST_FIRST.size()) {
      return unary();
    }
    Node left = binary(level + 1);
    Node previous = left;
    for (int count = 0; LOOSEST_FIRST.get(level).contains(in.peek(0).text()); count++) {
      String operator = in.next().text();
      Node right = binary(operator.equals("==>") ? level : level + 1);
      boolean chained = count > 0 && COMPARISONS.contains(operator);
      left =
          chained
              ? in.node(Kind.BINARY, "&&", left, in.node(Kind.BINARY, operator, previous, right))
              : in.node(Kind.BINARY, operator, left, right);
      if (chained && left.walk().anyMatch(node -> node.is(Kind.BUILT_IN, "\\old"))) {
        throw in.refusal("the prover can drop \\old in a chain of comparisons; join them with &&");
      }
      previous = right;
    }
    return left;
  }

  private Node unary() {
    if (in.at("-", "+", "!")) {
      return in.node(Kind.UNARY, in.next().text(), unary());
    }
    if (in.at("++", "--")) {
      return in.node(Kind.ASSIGNMENT, in.next().text(), unary());
    }
    if (in.at("(") && in.atType(1)) {
      in.next();
      String type = in.type();
      in.expect(")");
      return in.node(Kind.CAST, type, unary());
    }
    Node node = primary();
    while (true) {
      if (in.accept("[")) {
        node = in.node(Kind.INDEX, "[", node, expression());
        in.expect("]");
      } else if (in.accept(".")) {
        node = member(node);
      } else if (in.at("++", "--")) {
        node = in.node(Kind.ASSIGNMENT, in.next().text(), node);
      } else {
        return node;
      }
    }
  }

  private Node member(Node object) {
    String name = in.name();
    if (!in.accept("(")) {
      return in.node(Kind.FIELD, name, object);
    }
    List<Node> children = new ArrayList<>(List.of(object));
    children.addAll(in.listUntil(")", this::expression));
    return in.node(Kind.OBJECT_CALL, name, children);
  }

  private Node primary() {
    if (in.accept("(")) {
      Node inner = expression();
      in.expect(")");
      return inner;
    }
    if (in.peek(0).text().matches("true|false|null|0L?|[1-9][0-9_]*L?")) {
      return in.node(Kind.LITERAL, in.next().text());
    }
    if (in.at("\\result")) {
      return in.node(Kind.RESULT, in.next().text());
    }
    if (in.at("\\old", "\\fresh", "\\nonnullelements")) {
      String function = in.next().text();
      in.expect("(");
      Node argument = expression();
      in.expect(")");
      return in.node(Kind.BUILT_IN, function, argument);
    }
    if (in.at("\\forall", "\\exists", "\\let")) {
      return in.scoped(this::quantifier);
    }
    return in.accept("new") ? newArray() : named();
  }

  private Node named() {
    StringBuilder name = new StringBuilder(in.name());
    Optional<Variable> variable = in.lookUp(name.toString());
    if (variable.isPresent() && !in.at("(")) {
      return in.node(Kind.NAME, variable.get(), List.of());
    }
    while (!name.toString().matches("BigInteger\\.[A-Z]+") && in.accept(".")) {
      name.append('.').append(in.name());
    }
    return in.accept("(")
        ? in.node(Kind.CALL, name.toString(), in.listUntil(")", this::expression))
        : in.node(Kind.NAME, name.toString());
  }

  private Node newArray() {
    String type = in.type();
    if (in.at("{")) {
      return initialiser(type);
    }
    List<Node> sizes = new ArrayList<>();
    do {
      in.expect("[");
      type += "[]";
      if (!in.at("]")) {
        sizes.add(expression());
      }
      in.expect("]");
    } while (in.at("["));
    return in.node(Kind.NEW, type, sizes);
  }

  private Node quantifier() {
    String keyword = in.next().text();
    List<Node> children = new ArrayList<>(declarations());
    in.expect(";");
    Node always = in.node(Kind.LITERAL, "true");
    Node first = in.at(";") ? always : expression();
    boolean ranged = !keyword.equals("\\let") && in.accept(";");
    children.addAll(ranged ? List.of(first, expression()) : List.of(always, first));
    if (in.accept(":")) {
      // Triggers steer the solver's search. They are kept so that their calls are checked too.
      children.add(0, in.node(Kind.CLAUSE, "trigger", in.commaSeparated(this::expression)));
    }
    return in.node(Kind.QUANTIFIER, keyword, children);
  }
}
