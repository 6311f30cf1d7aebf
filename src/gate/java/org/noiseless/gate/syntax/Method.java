package org.noiseless.gate.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Java method or a model method. One without a body is a definition or an axiom.
 *
 * @param owner the qualified name of its class
 * @param contract a block of clauses
 */
public record Method(
    String owner,
    String name,
    Set<String> modifiers,
    String type,
    List<Variable> parameters,
    Node contract,
    Optional<Node> body,
    int line) {

  /** Returns the name with its class. */
  public String qualifiedName() {
    return owner + "." + name;
  }

  /** Returns the name with its class and the types of its parameters. */
  public String signature() {
    return parameters.stream()
        .map(Variable::type)
        .collect(Collectors.joining(",", qualifiedName() + "(", ")"));
  }

  public boolean isModel() {
    return modifiers.contains("model");
  }

  public Stream<Node> walk() {
    return Stream.concat(contract.walk(), body.stream().flatMap(Node::walk));
  }

  public Stream<Node> all(Node.Kind kind) {
    return walk().filter(node -> node.kind() == kind);
  }

  /** Returns the arrays that the contract lets it write. */
  public List<Node> frame() {
    return contract.clauses("assignable").stream().map(slice -> slice.child(0)).toList();
  }
}
