package org.noiseless.gate.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.noiseless.gate.syntax.Node.Kind;

/** Parses one final class of static methods and integer constants, and nothing else. */
final class ClassParser {
  private final String path;
  private final String text;
  private final Cursor in;
  private final ExpressionParser expressions;
  private final StatementParser statements;
  private final List<String> imports = new ArrayList<>();
  private final List<String> staticImports = new ArrayList<>();
  private final List<Node> constants = new ArrayList<>();
  private final List<Method> methods = new ArrayList<>();

  ClassParser(String path, String text) {
    this.path = path;
    this.text = text;
    List<Token> tokens = Lexer.tokens(path, text);
    ForbiddenWords.check(path, tokens);
    in = new Cursor(path, tokens);
    expressions = new ExpressionParser(in);
    statements = new StatementParser(in, expressions);
  }

  SourceFile file() {
    in.expect("package");
    String packageName = dottedName();
    while (in.at("import", "model")) {
      in.reading(in.at("model"), this::importLine);
    }
    skipSuppressedWarnings();
    in.accept("public");
    in.expect("final");
    in.expect("class");
    String simpleName = in.name();
    String name = packageName + "." + simpleName;
    if (!path.replaceFirst("^src/main/java/", "").equals(name.replace('.', '/') + ".java")) {
      throw in.refusal("the class " + name + " does not match its path");
    }
    if (simpleName.equals("BigInteger")
        || ClassLoader.getSystemResource("java/lang/" + simpleName + ".class") != null) {
      throw in.refusal("the class " + name + " hides one of Java's");
    }
    in.expect("{");
    while (!in.at("}")) {
      if (in.peek(1).text().equals(simpleName)) {
        List.of("private", simpleName, "(", ")", "{", "}").forEach(in::expect);
      } else {
        in.scoped(() -> member(name));
      }
    }
    in.expect("}");
    if (!in.at(Lexer.END)) {
      throw in.unexpected();
    }
    return new SourceFile(path, text, name, imports, staticImports, constants, methods);
  }

  private boolean importLine() {
    in.accept("model");
    in.expect("import");
    return (in.accept("static") ? staticImports : imports).add(dottedName());
  }

  private String dottedName() {
    StringBuilder name = new StringBuilder(in.name());
    while (in.accept(".")) {
      name.append('.').append(in.at("*") ? in.next().text() : in.name());
    }
    in.expect(";");
    return name.toString();
  }

  private void skipSuppressedWarnings() {
    if (in.at("@")) {
      if (!in.peek(1).text().equals("SuppressWarnings")) {
        throw in.refusal("an annotation can change what the prover checks");
      }
      List.of("@", "SuppressWarnings", "(").forEach(in::expect);
      if (!in.next().text().matches("\"\\w*\"")) {
        throw in.refusal("a string that is not one word can hide code");
      }
      in.expect(")");
    }
  }

  /** The contract comes before the parameters that it speaks of, so it is read after them. */
  private boolean member(String owner) {
    int contractAt = in.place();
    skipContract();
    int headerAt = in.place();
    skipSuppressedWarnings();
    Set<String> modifiers = new HashSet<>();
    while (in.at("public", "private", "static", "final")
        || in.peek(0).jml() && in.at("model", "pure", "helper", "heap_free", "spec_public")) {
      Token modifier = in.peek(0);
      if (modifier.jml() && in.at("final")) {
        throw in.refusal("the compiler does not see a 'final' in JML");
      }
      modifiers.add(in.reading(modifier.jml(), in::next).text());
    }
    if (!modifiers.contains("static")) {
      throw in.atType(0) ? in.refusal("every member must be static") : in.unexpected();
    }
    return in.reading(
        modifiers.contains("model"),
        () -> {
          String type = in.type();
          int line = in.peek(0).line();
          String name = in.name();
          if (!in.accept("(")) {
            return constant(name, type, modifiers, contractAt < headerAt);
          }
          List<Variable> parameters = in.listUntil(")", () -> in.declare(in.type()));
          int bodyAt = in.place();
          in.moveTo(contractAt);
          Node contract = in.reading(true, () -> in.scoped(() -> contract(headerAt)));
          in.moveTo(bodyAt);
          Optional<Node> body = in.accept(";") ? Optional.empty() : Optional.of(statements.block());
          return methods.add(
              new Method(owner, name, modifiers, type, parameters, contract, body, line));
        });
  }

  private boolean constant(String name, String type, Set<String> modifiers, boolean hasContract) {
    if (hasContract || in.inJml() || !modifiers.contains("final") || !type.matches("int|long")) {
      throw in.refusal("the field " + name + " is not an int or long constant");
    }
    in.expect("=");
    Node value = expressions.expression();
    // Java lets a constant's arithmetic wrap, and runs any other value when it loads the class.
    if ((value.is(Kind.UNARY, "-") ? value.child(0) : value).kind() != Kind.LITERAL) {
      throw in.refusal("the field " + name + " is not an int or long constant: it is computed");
    }
    in.expect(";");
    Variable constant = new Variable(name, type, false, in.place());
    return constants.add(in.node(Kind.DECLARATION, constant, List.of(value)));
  }

  /** Moves past the last semicolon before the modifiers. */
  private void skipContract() {
    int end = 0;
    for (int ahead = 0; in.peek(ahead).jml(); ahead++) {
      String word = in.peek(ahead).text();
      if (word.equals("model") || word.equals("static")) {
        break;
      }
      end = word.equals(";") ? ahead + 1 : end;
    }
    in.moveTo(in.place() + end);
  }

  private Node contract(int end) {
    if (in.place() == end) {
      return in.node(Kind.BLOCK, "");
    }
    if (in.at("public", "private")) {
      in.next();
    }
    if (!in.accept("normal_behavior")) {
      throw in.refusal("a contract must be one normal_behavior case");
    }
    List<Node> clauses = new ArrayList<>();
    while (in.place() < end) {
      if (in.accept("old")) {
        clauses.add(in.node(Kind.CLAUSE, "old", expressions.declarations()));
      } else if (in.at("assignable", "assigns")) {
        in.next();
        List<Node> frame = statements.frame();
        if (frame.stream().anyMatch(location -> location.kind() != Kind.SLICE)) {
          throw in.refusal("assignable may name only parts of arrays");
        }
        clauses.add(in.node(Kind.CLAUSE, "assignable", frame));
      } else if (in.at("requires", "ensures")) {
        clauses.add(in.node(Kind.CLAUSE, in.next().text(), expressions.expression()));
      } else {
        throw in.unexpected();
      }
      in.expect(";");
    }
    return in.node(Kind.BLOCK, "normal_behavior", clauses);
  }
}
