package org.noiseless.gate.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The parsers' place in a file, with the variables in scope. A construct must lie wholly in Java or
 * wholly in JML, so the prover cannot be shown a different statement from the compiler.
 */
final class Cursor {
  private static final Set<String> TYPES =
      Set.of(
          "void",
          "boolean",
          "byte",
          "short",
          "char",
          "int",
          "long",
          "BigInteger",
          "\\bigint",
          "\\real");

  private final String path;
  private final List<Token> tokens;
  private final List<Variable> scope = new ArrayList<>();
  private int place;
  private boolean jml;

  Cursor(String path, List<Token> tokens) {
    this.path = path;
    this.tokens = tokens;
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(place + ahead, tokens.size() - 1));
  }

  boolean at(String... texts) {
    return List.of(texts).contains(peek(0).text());
  }

  int place() {
    return place;
  }

  void moveTo(int newPlace) {
    place = newPlace;
  }

  boolean inJml() {
    return jml;
  }

  Token next() {
    if (peek(0).jml() != jml) {
      throw refusal("'" + peek(0).text() + "' mixes Java and JML in one construct");
    }
    if (at(Lexer.END)) {
      throw unexpected();
    }
    return tokens.get(place++);
  }

  boolean accept(String text) {
    boolean found = at(text);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw unexpected();
    }
  }

  String name() {
    if (!peek(0).isName()) {
      throw unexpected();
    }
    return next().text();
  }

  boolean atType(int ahead) {
    return TYPES.contains(peek(ahead).text()) && !peek(ahead + 1).text().equals(".");
  }

  String type() {
    if (!atType(0)) {
      throw unexpected();
    }
    StringBuilder type = new StringBuilder(next().text());
    while (at("[") && peek(1).text().equals("]")) {
      type.append(next().text()).append(next().text());
    }
    return type.toString();
  }

  <T> List<T> commaSeparated(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  /** Reads items up to and including the closing token. */
  <T> List<T> listUntil(String close, Supplier<T> item) {
    List<T> items = at(close) ? List.of() : commaSeparated(item);
    expect(close);
    return items;
  }

  <T> T reading(boolean asJml, Supplier<T> construct) {
    boolean before = jml;
    jml = asJml;
    T result = construct.get();
    jml = before;
    return result;
  }

  <T> T scoped(Supplier<T> construct) {
    int size = scope.size();
    T result = construct.get();
    scope.subList(size, scope.size()).clear();
    return result;
  }

  Variable declare(String type) {
    if (lookUp(peek(0).text()).isPresent()) {
      throw refusal("'" + peek(0).text() + "' hides another variable of that name");
    }
    Variable variable = new Variable(name(), type, jml, place);
    scope.add(variable);
    return variable;
  }

  Optional<Variable> lookUp(String name) {
    return scope.stream().filter(v -> v.name().equals(name)).reduce((outer, inner) -> inner);
  }

  Node node(Node.Kind kind, String text, Node... children) {
    return node(kind, text, List.of(children));
  }

  Node node(Node.Kind kind, String text, List<Node> children) {
    return new Node(kind, text, List.copyOf(children), Optional.empty(), line(children), jml);
  }

  Node node(Node.Kind kind, Variable variable, List<Node> children) {
    return new Node(kind, variable.name(), children, Optional.of(variable), line(children), jml);
  }

  private int line(List<Node> children) {
    return children.isEmpty() ? tokens.get(place - 1).line() : children.get(0).line();
  }

  Refusal unexpected() {
    return refusal(
        "'" + peek(0).text() + "' here is outside the Java and JML that the gate accepts");
  }

  Refusal refusal(String reason) {
    return new Refusal(path, peek(0).line(), reason);
  }
}
