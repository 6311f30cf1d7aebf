package org.noiseless.gate;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.gate.Node.Kind;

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
    earlyExit(written);
    assigned.stream()
        .filter(variable -> !local.contains(variable))
        .forEach(variable -> NullChecks.reassigned(subject, loop, variable));
  }

  /** After a jump, the prover takes a call on an array for the same call at the loop's head. */
  private void earlyExit(List<Node> written) {
    if (leaves(loop.child(loop.children().size() - 1), true)
        && subject
            .arrayArguments(loop)
            .anyMatch(read -> written.stream().anyMatch(array -> mayAlias(array, read)))) {
      refuse("the loop writes an array, passes it to a call, and leaves by break or return");
    }
  }

  private static boolean leaves(Node node, boolean breakLeaves) {
    return node.is(Kind.JUMP, "return")
        || breakLeaves && node.is(Kind.JUMP, "break")
        || node.children().stream()
            .anyMatch(child -> leaves(child, breakLeaves && node.kind() != Kind.LOOP));
  }

  private boolean mayAlias(Node written, Node read) {
    List<Variable> parameters = subject.method().parameters();
    boolean freshAgainstParameter =
        isFresh(written, subject.method().walk().toList())
            && read.variable().filter(parameters::contains).isPresent();
    return subject.type(written).equals(subject.type(read)) && !freshAgainstParameter;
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
