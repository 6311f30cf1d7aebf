package org.noiseless.gate.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.noiseless.gate.syntax.Node.Kind;

/** Parses method bodies and the clauses of loops. */
final class StatementParser {
  private static final Map<String, String> LOOP_CLAUSES =
      Map.of(
          "maintaining", "maintaining",
          "loop_invariant", "maintaining",
          "decreases", "decreases",
          "decreasing", "decreases",
          "loop_decreases", "decreases",
          "loop_writes", "loop_writes",
          "loop_modifies", "loop_writes",
          "loop_assigns", "loop_writes");

  private final Cursor in;
  private final ExpressionParser expressions;

  StatementParser(Cursor in, ExpressionParser expressions) {
    this.in = in;
    this.expressions = expressions;
  }

  Node block() {
    return in.scoped(
        () -> {
          in.expect("{");
          List<Node> statements = new ArrayList<>();
          while (!in.at("}")) {
            boolean ghostCode = in.peek(0).jml() && !LOOP_CLAUSES.containsKey(in.peek(0).text());
            statements.add(in.reading(in.inJml() || ghostCode, this::statement));
          }
          in.expect("}");
          return in.node(Kind.BLOCK, "{", statements);
        });
  }

  /** Reads the variables and parts of arrays that a frame clause names. */
  List<Node> frame() {
    return in.accept("\\nothing") ? List.of() : in.commaSeparated(this::location);
  }

  private Node location() {
    Variable variable = in.lookUp(in.peek(0).text()).orElseThrow(in::unexpected);
    in.next();
    Node name = in.node(Kind.NAME, variable, List.of());
    if (!in.accept("[")) {
      return name;
    }
    List<Node> children = new ArrayList<>(List.of(name));
    if (!in.accept("*")) {
      do {
        children.add(expressions.expression());
      } while (in.accept(".."));
    }
    in.expect("]");
    return in.node(Kind.SLICE, name.text(), children);
  }

  private Node statement() {
    if (in.at("{")) {
      return block();
    }
    if (in.accept("if")) {
      List<Node> children = new ArrayList<>(List.of(condition(), statement()));
      if (in.accept("else")) {
        children.add(statement());
      }
      return in.node(Kind.IF, "if", children);
    }
    if (in.at("for", "while") || in.peek(0).jml() && LOOP_CLAUSES.containsKey(in.peek(0).text())) {
      return in.scoped(this::loop);
    }
    Node simple = simpleStatement();
    in.expect(";");
    return simple;
  }

  private Node simpleStatement() {
    if (in.at("return", "break", "continue")) {
      String keyword = in.next().text();
      return keyword.equals("return") && !in.at(";")
          ? in.node(Kind.JUMP, keyword, expressions.expression())
          : in.node(Kind.JUMP, keyword);
    }
    if (in.inJml() && in.accept("assert")) {
      return in.node(Kind.CLAUSE, "assert", expressions.expression());
    }
    if (in.inJml() && in.at("ghost", "set")) {
      in.next();
    }
    if (in.at("assert", "do", "switch", "try", "throw", "synchronized")) {
      throw in.unexpected();
    }
    return start();
  }

  /** Reads declarations, or assignments and calls. */
  private Node start() {
    if (in.accept("final") || in.atType(0)) {
      return in.node(Kind.BLOCK, ",", expressions.declarations());
    }
    return in.node(Kind.BLOCK, ",", in.commaSeparated(this::effect));
  }

  private Node effect() {
    Node effect = expressions.expression();
    if (effect.kind() != Kind.ASSIGNMENT && effect.kind() != Kind.CALL) {
      throw in.refusal("'" + effect.text() + "' is not a statement that the gate accepts");
    }
    return effect;
  }

  private Node condition() {
    in.expect("(");
    Node condition = expressions.expression();
    in.expect(")");
    return condition;
  }

  /** The clauses come before the counter that they speak of, so they are read after it. */
  private Node loop() {
    int clausesAt = in.place();
    while (!in.at("for", "while", Lexer.END)) {
      in.moveTo(in.place() + 1);
    }
    int keywordAt = in.place();
    int line = in.peek(0).line();
    List<Node> children = new ArrayList<>();
    String keyword = in.next().text();
    if (keyword.equals("while")) {
      children.addAll(List.of(in.node(Kind.BLOCK, ","), condition()));
    } else {
      in.expect("(");
      children.add(in.at(";") ? in.node(Kind.BLOCK, ",") : start());
      if (in.at(":")) {
        throw in.refusal("a for-each loop has no decreases clause");
      }
      in.expect(";");
      children.add(in.at(";") ? in.node(Kind.LITERAL, "true") : expressions.expression());
      in.expect(";");
      children.addAll(in.listUntil(")", this::effect));
    }
    int bodyAt = in.place();
    in.moveTo(clausesAt);
    while (in.place() < keywordAt) {
      children.add(in.reading(true, this::loopClause));
    }
    in.moveTo(bodyAt);
    children.add(statement());
    return new Node(Kind.LOOP, keyword, children, Optional.empty(), line, in.inJml());
  }

  private Node loopClause() {
    String keyword = LOOP_CLAUSES.get(in.peek(0).text());
    if (keyword == null) {
      throw in.unexpected();
    }
    in.next();
    List<Node> children =
        keyword.equals("loop_writes") ? frame() : List.of(expressions.expression());
    in.expect(";");
    return in.node(Kind.CLAUSE, keyword, children);
  }
}
