package org.noiseless.gate.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A statement, clause or expression. Each kind says what its text and children are. */
public record Node(
    Kind kind,
    String text,
    List<Node> children,
    Optional<Variable> variable,
    int line,
    boolean jml) {

  /** The whole language that the gate accepts. */
  public enum Kind {
    /** A number, true, false or null. */
    LITERAL,
    /** A variable, or else the dotted name of a constant. */
    NAME,
    /** The value that the method returns. */
    RESULT,
    /** Field name; the object. */
    FIELD,
    /** The array, the index. */
    INDEX,
    /** A part of an array in a frame clause: the array, then no bound for all of it. */
    SLICE,
    /** The dotted name of a static method; the arguments. */
    CALL,
    /** Method name; the object, the arguments. */
    OBJECT_CALL,
    /** A JML function such as old or fresh; the arguments. */
    BUILT_IN,
    /** Array type; the sizes. */
    NEW,
    /** Array type; the entries. */
    ENTRIES,
    /** Type; the operand. */
    CAST,
    /** Operator; the operand. */
    UNARY,
    /** Operator; both operands. A chain of comparisons is a conjunction. */
    BINARY,
    /** The condition and both values. */
    CONDITIONAL,
    /** Forall, exists or let; the declarations, the range, the body. */
    QUANTIFIER,
    /** Operator; the target, then the value unless the operator is an increment. */
    ASSIGNMENT,
    /** The variable; its first value, if any. */
    DECLARATION,
    /** Keyword; the expressions. */
    CLAUSE,
    /** The statements. */
    BLOCK,
    /** The condition and the branches. */
    IF,
    /** The block that starts it, then its clauses, condition, steps and body. */
    LOOP,
    /** Return, break or continue; the value, if any. */
    JUMP
  }

  /** Returns child number index. */
  public Node child(int index) {
    return children.get(index);
  }

  /** Returns this node and all below it. */
  public Stream<Node> walk() {
    Stream.Builder<Node> nodes = Stream.builder();
    addTo(nodes);
    return nodes.build();
  }

  private void addTo(Stream.Builder<Node> nodes) {
    nodes.add(this);
    children.forEach(child -> child.addTo(nodes));
  }

  public Stream<Node> all(Kind wanted) {
    return walk().filter(node -> node.kind == wanted);
  }

  public boolean is(Kind wantedKind, String wantedText) {
    return kind == wantedKind && text.equals(wantedText);
  }

  /** Returns the parts that {@code &&} joins, or this node alone. */
  public Stream<Node> conjuncts() {
    return is(Kind.BINARY, "&&") ? children.stream().flatMap(Node::conjuncts) : Stream.of(this);
  }

  /** Returns the expressions of the clauses with this keyword among the children. */
  public List<Node> clauses(String keyword) {
    return children.stream()
        .filter(node -> node.is(Kind.CLAUSE, keyword))
        .flatMap(clause -> clause.children.stream())
        .toList();
  }
}
