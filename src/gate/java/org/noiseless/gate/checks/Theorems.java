package org.noiseless.gate.checks;

import java.util.List;
import java.util.stream.Stream;
import org.noiseless.book.Catalogue;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;

/** The naming rules that tie the methods of a class in proofs/ to a row of the catalogue. */
public final class Theorems {
  private Theorems() {}

  /** Returns the methods named by the word alone, or by the word and then a capital or digit. */
  public static List<Method> named(SourceFile file, String word) {
    return file.methods().stream().filter(m -> m.name().matches(word + "([A-Z0-9].*)?")).toList();
  }

  /** Contradictory hypotheses prove anything, and the solver may time out looking for them. */
  static void check(Project project, SourceFile file, List<String> refusals) {
    if (Catalogue.theorems().stream().noneMatch(t -> t.qualifiedClassName().equals(file.name()))) {
      refusals.add(
          file.path() + ":1: it is not named after a theorem of this chapter; lemmas go in lemmas/");
    }
    List<Method> statements = named(file, "(theorem|partial)");
    List<Method> instances =
        named(file, "instance").stream()
            .filter(m -> m.parameters().isEmpty() && m.contract().clauses("requires").isEmpty())
            .toList();
    for (Method statement : statements) {
      Subject subject = new Subject(project, statement, refusals);
      if (statement.contract().clauses("ensures").stream()
          .allMatch(claim -> claim.is(Kind.LITERAL, "true"))) {
        subject.refuse("a theorem must ensure something");
      }
      if (instances.stream().noneMatch(instance -> surelyCalls(project, instance, statement))) {
        subject.refuse("no instance method without parameters or precondition is sure to call it");
      }
    }
  }

  private static boolean surelyCalls(Project project, Method instance, Method statement) {
    return instance.body().stream()
        .flatMap(Theorems::certain)
        .filter(node -> node.kind() == Kind.CALL)
        .flatMap(call -> project.callees(instance, call).stream())
        .anyMatch(callee -> callee == statement);
  }

  /** Returns the nodes that are evaluated on every path. */
  private static Stream<Node> certain(Node node) {
    List<Node> children = node.children();
    int count =
        switch (node.kind()) {
          case QUANTIFIER -> 0;
          case IF, CONDITIONAL, LOOP -> 1;
          case BINARY -> node.text().matches("&&|\\|\\||==>") ? 1 : 2;
          default -> children.size();
        };
    for (int i = 0; i < count; i++) {
      if (children.get(i).all(Kind.JUMP).anyMatch(jump -> jump.text().equals("return"))) {
        count = i + 1;
      }
    }
    return Stream.concat(
        Stream.of(node), children.stream().limit(count).flatMap(Theorems::certain));
  }
}
