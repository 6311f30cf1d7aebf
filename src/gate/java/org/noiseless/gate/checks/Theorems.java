package org.noiseless.gate.checks;

import java.util.List;
import java.util.stream.Stream;
import org.noiseless.book.Catalogue;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.syntax.Variable;
import org.noiseless.gate.why3.Role;

/** The naming rules that tie the methods of a class in proofs/ to a row of the catalogue. */
public final class Theorems {
  private static final String SIZE_FREE = "\\\\bigint|\\\\real|boolean";

  private Theorems() {}

  /** Returns the methods that state a theorem, or a part of it. */
  public static List<Method> statements(SourceFile file) {
    return named(file, "(theorem|partial)");
  }

  /** Returns the methods that hand what the Java code returns to those statements. */
  public static List<Method> links(SourceFile file) {
    return named(file, "shipped");
  }

  /** Returns the methods of core that a theorem is about. Their contracts are part of it. */
  public static List<Method> shipped(Project project, SourceFile file) {
    return links(file).stream()
        .flatMap(link -> Stream.concat(linksCalled(project, link), Stream.of(link)))
        .flatMap(link -> javaCalls(project, link))
        .distinct()
        .toList();
  }

  /** A link may leave a part of the Java to the link of another theorem. */
  private static Stream<Method> linksCalled(Project project, Method link) {
    return project.callees(link).stream()
        .filter(callee -> links(project.owner(callee)).contains(callee));
  }

  /** Returns the axioms whose very conclusion is a clause of a statement, and so is not proved. */
  public static List<Method> restatedAxioms(Project project, SourceFile file) {
    List<List<String>> claims = statements(file).stream().flatMap(Theorems::claims).toList();
    return project.files().stream()
        .flatMap(other -> other.methods().stream())
        .filter(method -> Role.of(method) == Role.AXIOM)
        .filter(axiom -> claims(axiom).anyMatch(claims::contains))
        .toList();
  }

  /** Each clause as its words, with the variables numbered so that their names do not matter. */
  private static Stream<List<String>> claims(Method method) {
    return method.contract().clauses("ensures").stream()
        .flatMap(Node::conjuncts)
        .map(
            claim -> {
              List<Variable> variables =
                  claim.walk().flatMap(node -> node.variable().stream()).distinct().toList();
              return claim
                  .walk()
                  .map(n -> n.variable().map(v -> "#" + variables.indexOf(v)).orElse(n.text()))
                  .toList();
            });
  }

  private static Stream<Method> javaCalls(Project project, Method method) {
    return project.callees(method).stream()
        .filter(callee -> project.owner(callee).isCore() && !callee.isModel());
  }

  /** Returns the methods named by the word alone, or by the word and then a capital or digit. */
  private static List<Method> named(SourceFile file, String word) {
    return file.methods().stream().filter(m -> m.name().matches(word + "([A-Z0-9].*)?")).toList();
  }

  static void check(Project project, SourceFile file, List<String> refusals) {
    if (Catalogue.theorems().stream().noneMatch(t -> t.qualifiedClassName().equals(file.name()))) {
      refusals.add(
          file.path()
              + ":1: it is not named after a theorem of this chapter; lemmas go in lemmas/");
    }
    for (Method statement : statements(file)) {
      Subject subject = new Subject(project, statement, refusals);
      if (statement.contract().clauses("ensures").stream()
          .allMatch(claim -> claim.is(Kind.LITERAL, "true") || claim.kind() == Kind.RESULT)) {
        subject.refuse("a theorem must ensure something");
      }
      if (javaCalls(project, statement).findAny().isPresent()
          || statement.parameters().stream().anyMatch(p -> !p.type().matches(SIZE_FREE))) {
        subject.refuse("a theorem is free of Java's types and code; they go in a shipped… method");
      }
      requireInstance(subject);
    }
    for (Method link : links(file)) {
      Subject subject = new Subject(project, link, refusals);
      if (javaCalls(project, link).findAny().isEmpty()
          || project.callees(link).stream().noneMatch(statements(file)::contains)) {
        subject.refuse("a shipped… method must call core, and a theorem of its own class");
      }
      requireInstance(subject);
    }
  }

  /** Contradictory hypotheses prove anything, and the solver may time out looking for them. */
  private static void requireInstance(Subject subject) {
    Project project = subject.project();
    List<Method> instances =
        named(subject.file(), "instance").stream()
            .filter(m -> m.parameters().isEmpty() && m.contract().clauses("requires").isEmpty())
            .toList();
    Stream<Method> linksThatRun =
        links(subject.file()).stream()
            .filter(link -> instances.stream().anyMatch(i -> surelyCalls(project, i, link)));
    if (Stream.concat(instances.stream(), linksThatRun)
        .noneMatch(caller -> surelyCalls(project, caller, subject.method()))) {
      subject.refuse("no instance method without parameters or precondition is sure to call it");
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
