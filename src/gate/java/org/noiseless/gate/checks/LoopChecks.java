package org.noiseless.gate.checks;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.Variable;

/**
 * At the head of a loop the prover must forget all that the loop changes. It trusts loop_writes,
 * and without one it sees only the assignments written in the loop, so these checks do the rest.
 */
final class LoopChecks {
  private final Subject subject;
  private final Node loop;
  private final List<Node> repeated;
  private final Set<Variable> local;
  private final Set<Variable> assigned;

  LoopChecks(Subject subject, Node loop) {
    this.subject = subject;
    this.loop = loop;
    repeated = loop.children().stream().skip(1).flatMap(Node::walk).toList();
    local = variables(repeated(Kind.DECLARATION));
    assigned = variables(targets());
  }

  void run() {
    if (loop.clauses("decreases").isEmpty()) {
      refuse("a loop without decreases can prove anything");
    }
    List<Node> stored = targets().filter(n -> n.kind() == Kind.INDEX).map(n -> n.child(0)).toList();
    List<Node> passed = repeated(Kind.CALL).flatMap(subject::writtenArguments).toList();
    if ((!stored.isEmpty() || !passed.isEmpty() || makesAnArray())
        && leaves(loop.child(loop.children().size() - 1), true)) {
      refuse("the loop writes or makes an array, and leaves by break, continue or return");
    }
    List<Node> written =
        Stream.concat(stored.stream(), passed.stream()).filter(a -> !isMadeInside(a)).toList();
    for (Node array : written) {
      if (array.variable().filter(v -> !assigned.contains(v) && !local.contains(v)).isEmpty()) {
        refuse("the loop writes an array through a name that it also changes: " + array.text());
        return;
      }
    }
    boolean framed = loop.children().stream().anyMatch(n -> n.is(Kind.CLAUSE, "loop_writes"));
    Set<Variable> forgotten = framed ? listed(Kind.SLICE) : variables(stored.stream());
    for (Node array : written) {
      if (!forgotten.contains(array.variable().orElseThrow())) {
        refuse("the loop needs loop_writes with " + array.text() + "[*]");
      }
    }
    if (framed) {
      Set<Variable> counters = variables(loop.child(0).all(Kind.DECLARATION));
      assigned.stream()
          .filter(v -> !local.contains(v) && !counters.contains(v))
          .filter(v -> !listed(Kind.NAME).contains(v))
          .forEach(variable -> refuse("loop_writes leaves out " + variable.name()));
    }
    assigned.stream()
        .filter(variable -> !local.contains(variable))
        .forEach(variable -> NullChecks.reassigned(subject, loop, variable));
  }

  private boolean makesAnArray() {
    return repeated.stream()
        .filter(node -> Set.of(Kind.NEW, Kind.ENTRIES, Kind.CALL).contains(node.kind()))
        .anyMatch(node -> subject.type(node).endsWith("[]"));
  }

  /** After a jump, the prover evaluates any later call on an array in the wrong state. */
  private static boolean leaves(Node node, boolean breakLeaves) {
    return node.is(Kind.JUMP, "return")
        || breakLeaves && node.kind() == Kind.JUMP
        || node.children().stream()
            .anyMatch(child -> leaves(child, breakLeaves && node.kind() != Kind.LOOP));
  }

  private boolean isMadeInside(Node array) {
    return subject.isFresh(array) || isFresh(array, repeated);
  }

  /** Returns whether these nodes declare the array as new and never reassign it. */
  private boolean isFresh(Node array, List<Node> nodes) {
    List<Node> definitions =
        nodes.stream()
            .filter(
                node ->
                    node.kind() == Kind.DECLARATION && node.variable().equals(array.variable())
                        || node.kind() == Kind.ASSIGNMENT
                            && node.child(0).variable().equals(array.variable()))
            .toList();
    return definitions.size() == 1
        && definitions.get(0).kind() == Kind.DECLARATION
        && definitions.get(0).children().stream().anyMatch(subject::isFresh);
  }

  /** Returns the variables, or the whole arrays, that loop_writes names. */
  private Set<Variable> listed(Kind kind) {
    return variables(
        loop.clauses("loop_writes").stream()
            .filter(node -> node.kind() == kind && node.children().size() <= 1)
            .flatMap(Node::walk));
  }

  private Stream<Node> repeated(Kind kind) {
    return repeated.stream().filter(node -> node.kind() == kind);
  }

  private Stream<Node> targets() {
    return repeated(Kind.ASSIGNMENT).map(assignment -> assignment.child(0));
  }

  private static Set<Variable> variables(Stream<Node> nodes) {
    return nodes.flatMap(node -> node.variable().stream()).collect(Collectors.toSet());
  }

  private void refuse(String reason) {
    subject.refuse(loop.line(), reason);
  }
}
