package org.noiseless.gate.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.Variable;

/**
 * The prover assumes that an array of objects holds no null when it is a parameter, a result or
 * reassigned in a loop, and never checks it. A clause that says so does get checked.
 */
final class NullChecks {
  private NullChecks() {}

  static void contract(Subject subject) {
    Method method = subject.method();
    for (Variable parameter : method.parameters()) {
      if (holdsObjects(parameter.type())
          && !excludesNull(method.contract().clauses("requires"), named(parameter))) {
        subject.refuse("it must require " + wording(parameter.name()));
      }
    }
    if (holdsObjects(method.type())
        && !excludesNull(method.contract().clauses("ensures"), n -> n.kind() == Kind.RESULT)) {
      subject.refuse("it must ensure " + wording("\\result"));
    }
  }

  static void reassigned(Subject subject, Node loop, Variable variable) {
    if (holdsObjects(variable.type())
        && !excludesNull(loop.clauses("maintaining"), named(variable))) {
      subject.refuse(loop.line(), "the loop must maintain " + wording(variable.name()));
    }
  }

  private static String wording(String array) {
    return "\\nonnullelements(" + array + ")";
  }

  private static boolean holdsObjects(String type) {
    return type.equals("BigInteger[]") || type.endsWith("[][]");
  }

  private static Predicate<Node> named(Variable variable) {
    return node -> node.variable().filter(variable::equals).isPresent();
  }

  private static boolean excludesNull(List<Node> clauses, Predicate<Node> isArray) {
    List<Node> facts = clauses.stream().flatMap(Node::conjuncts).toList();
    return facts.stream()
        .anyMatch(
            fact ->
                fact.is(Kind.BUILT_IN, "\\nonnullelements") && isArray.test(fact.child(0))
                    || fact.is(Kind.QUANTIFIER, "\\forall") && coversAll(fact, facts, isArray));
  }

  private static boolean coversAll(Node forall, List<Node> facts, Predicate<Node> isArray) {
    int size = forall.children().size();
    Predicate<Node> isIndex = named(forall.child(size - 3).variable().orElseThrow());
    List<Node> range = forall.child(size - 2).conjuncts().toList();
    return range.size() == 2
        && range.get(0).is(Kind.BINARY, "<=")
        && range.get(0).child(0).is(Kind.LITERAL, "0")
        && isIndex.test(range.get(0).child(1))
        && range.get(1).text().matches("<=?")
        && isIndex.test(range.get(1).child(0))
        && isLength(end(range.get(1)), facts, isArray)
        && forall
            .child(size - 1)
            .conjuncts()
            .filter(n -> n.is(Kind.BINARY, "!=") && n.child(1).is(Kind.LITERAL, "null"))
            .map(n -> n.child(0))
            .anyMatch(
                n ->
                    n.kind() == Kind.INDEX && isArray.test(n.child(0)) && isIndex.test(n.child(1)));
  }

  /** Returns the first index that an upper bound leaves out. */
  private static Node end(Node upper) {
    Node bound = upper.child(1);
    if (upper.text().equals("<")) {
      return bound;
    }
    Node one = new Node(Kind.LITERAL, "1", List.of(), Optional.empty(), bound.line(), true);
    return new Node(Kind.BINARY, "+", List.of(bound, one), Optional.empty(), bound.line(), true);
  }

  /** The bound is the array's length, or one of the facts says that it equals it. */
  private static boolean isLength(Node bound, List<Node> facts, Predicate<Node> isArray) {
    Predicate<Node> isLength = n -> n.is(Kind.FIELD, "length") && isArray.test(n.child(0));
    return isLength.test(bound)
        || facts.stream()
            .filter(fact -> fact.is(Kind.BINARY, "=="))
            .anyMatch(
                fact ->
                    fact.children().stream().anyMatch(isLength)
                        && fact.children().stream().anyMatch(n -> words(n).equals(words(bound))));
  }

  private static List<String> words(Node node) {
    return node.walk().map(Node::text).toList();
  }
}
