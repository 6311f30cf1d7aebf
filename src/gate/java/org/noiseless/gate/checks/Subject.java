package org.noiseless.gate.checks;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.syntax.Variable;

/** A method being checked, with what the checks need to know of it and where they report. */
record Subject(Project project, Method method, List<String> refusals) {
  private static final Set<String> INT_VALUED = Set.of("compareTo", "signum", "intValue", "length");

  SourceFile file() {
    return project.owner(method);
  }

  void refuse(String reason) {
    refuse(method.line(), reason);
  }

  void refuse(int line, String reason) {
    refusals.add(file().path() + ":" + line + ": " + method.name() + ": " + reason);
  }

  List<Method> callees(Node call) {
    return project.callees(method, call);
  }

  /**
   * Returns enough of an expression's type to tell arrays, BigIntegers, longs and booleans from the
   * rest.
   */
  String type(Node node) {
    return switch (node.kind()) {
      case NAME -> node.variable().map(Variable::type).orElseGet(() -> constantType(node.text()));
      case LITERAL ->
          node.text().matches("true|false") ? "boolean" : node.text().endsWith("L") ? "long" : "";
      case QUANTIFIER -> type(node.child(node.children().size() - 1));
      case RESULT -> method.type();
      case NEW, ENTRIES, CAST -> node.text();
      case INDEX -> type(node.child(0)).replaceFirst("\\[]$", "");
      case CALL -> callType(node);
      case OBJECT_CALL ->
          INT_VALUED.contains(node.text())
              ? ""
              : node.text().equals("longValue") ? "long" : "BigInteger";
      case UNARY, ASSIGNMENT -> type(node.child(0));
      case BUILT_IN -> node.text().equals("\\old") ? type(node.child(0)) : "";
      case BINARY -> "+-*/%".contains(node.text()) ? widest(node.children()) : "boolean";
      case CONDITIONAL -> widest(node.children().subList(1, 3));
      default -> "";
    };
  }

  private static String constantType(String name) {
    return name.startsWith("BigInteger.") ? "BigInteger" : name.startsWith("Long.") ? "long" : "";
  }

  private String callType(Node call) {
    if (call.text().equals("BigInteger.valueOf")) {
      return "BigInteger";
    }
    return callees(call).stream().map(Method::type).findAny().orElse(widest(call.children()));
  }

  private String widest(List<Node> operands) {
    return operands.stream()
        .map(this::type)
        .filter(type -> type.matches("long|BigInteger|.*]"))
        .findFirst()
        .orElse("");
  }

  /** Returns the arrays that are passed to calls within a node. */
  Stream<Node> arrayArguments(Node node) {
    return node.all(Kind.CALL)
        .flatMap(call -> call.children().stream())
        .filter(argument -> type(argument).endsWith("[]"));
  }

  /** Returns the arguments that a call may write to. */
  Stream<Node> writtenArguments(Node call) {
    return callees(call).stream()
        .flatMap(
            callee ->
                callee.frame().stream()
                    .map(array -> callee.parameters().indexOf(array.variable().orElseThrow()))
                    .filter(index -> index >= 0)
                    .map(call::child));
  }

  /** Returns whether an expression is an array that did not exist before. */
  boolean isFresh(Node value) {
    return value.kind() == Kind.NEW
        || value.kind() == Kind.ENTRIES
        || value.kind() == Kind.CALL
            && callees(value).stream()
                .flatMap(callee -> callee.contract().clauses("ensures").stream())
                .flatMap(Node::conjuncts)
                .anyMatch(n -> n.is(Kind.BUILT_IN, "\\fresh") && n.child(0).kind() == Kind.RESULT);
  }
}
