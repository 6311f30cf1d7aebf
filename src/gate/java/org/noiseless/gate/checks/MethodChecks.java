package org.noiseless.gate.checks;

import java.util.List;
import java.util.Set;
import org.noiseless.gate.syntax.ForbiddenWords;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.syntax.Variable;

/** What a method may declare, call and assign. */
final class MethodChecks {
  private static final Set<String> LIBRARY_CALLS =
      Set.of("BigInteger.valueOf", "Math.min", "Math.max");
  private static final String LIBRARY_CONSTANTS =
      "BigInteger\\.(ZERO|ONE)|(Integer|Long)\\.(MIN|MAX)_VALUE";
  private static final Set<String> BIG_INTEGER_CALLS =
      Set.of(
          "add",
          "subtract",
          "multiply",
          "divide",
          "remainder",
          "negate",
          "min",
          "max",
          "compareTo",
          "signum",
          "intValue",
          "longValue");

  private final Subject subject;
  private final Method method;

  MethodChecks(Subject subject) {
    this.subject = subject;
    this.method = subject.method();
  }

  void run() {
    if (method.contract().text().isEmpty()) {
      subject.refuse("it has no normal_behavior contract");
      return;
    }
    declaration();
    NullChecks.contract(subject);
    new RangeChecks(subject).run();
    method.all(Kind.LOOP).forEach(loop -> new LoopChecks(subject, loop).run());
    method.walk().forEach(this::expression);
    if (!method.isModel()) {
      method.body().ifPresent(this::ghostCode);
    }
  }

  private void declaration() {
    boolean spec = subject.file().isSpec();
    if (method.body().isEmpty() && !(spec && method.isModel())) {
      subject.refuse("a method without a body is believed, so it belongs in spec/");
    }
    if (method.modifiers().contains("heap_free")) {
      if (!spec) {
        subject.refuse("heap_free is believed, so it belongs in spec/");
      } else if (method.parameters().stream().anyMatch(p -> p.type().endsWith("[]"))) {
        subject.refuse("a heap_free method cannot read an array");
      }
    }
    boolean framed =
        method.contract().children().stream().anyMatch(n -> n.is(Kind.CLAUSE, "assignable"));
    if (!framed && !method.modifiers().contains("pure")) {
      subject.refuse("it must be pure or say what is assignable, or callers keep stale facts");
    }
    if (method.body().isPresent()
        && subject.file().methods().stream().filter(m -> m.name().equals(method.name())).count()
            > 1) {
      subject.refuse("overloads cannot be told apart in the prover's report");
    }
    if (ForbiddenWords.STATEMENTS.matcher(method.name()).matches() && method.isModel()) {
      subject.refuse("a call to it would read as a JML statement");
    }
  }

  private void expression(Node node) {
    switch (node.kind()) {
      case CALL -> call(node);
      case NAME -> {
        if (node.variable().isEmpty()
            && !node.text().matches(LIBRARY_CONSTANTS)
            && subject.project().holders(subject.file(), node.text()).isEmpty()) {
          subject.refuse(node.line(), "'" + node.text() + "' is not in the verified sources");
        }
      }
      case OBJECT_CALL -> {
        if (!BIG_INTEGER_CALLS.contains(node.text())) {
          subject.refuse(node.line(), "it calls " + node.text() + ", which is not verified");
        }
      }
      case BINARY -> {
        if (node.text().matches("[&|]")
            && node.children().stream().noneMatch(n -> subject.type(n).equals("boolean"))) {
          subject.refuse(node.line(), "'" + node.text() + "' on numbers is a bit operator");
        }
        if (node.text().matches("[=!]=")
            && !node.jml()
            && node.children().stream().allMatch(n -> subject.type(n).equals("BigInteger"))) {
          subject.refuse(node.line(), "the prover takes equal BigIntegers for one object");
        }
      }
      case ASSIGNMENT -> {
        if (node.text().matches(".=")
            && subject.type(node.child(0)).matches("int|short|char|byte")
            && subject.type(node.child(1)).equals("long")) {
          subject.refuse(
              node.line(), "'" + node.text() + "' narrows a long with no overflow check");
        }
      }
      case BUILT_IN -> old(node);
      default -> {}
    }
  }

  private void call(Node call) {
    List<Method> callees = subject.callees(call);
    if (callees.isEmpty() && !LIBRARY_CALLS.contains(call.text())) {
      subject.refuse(call.line(), "it calls " + call.text() + ", which is not verified");
    }
    if (callees.stream().map(Method::owner).distinct().count() > 1) {
      subject.refuse(call.line(), "more than one imported class has " + call.text());
    }
    for (Method callee : callees) {
      SourceFile owner = subject.project().owner(callee);
      if (subject.file().isSpec() && !owner.isSpec()) {
        subject.refuse(call.line(), "spec/ must stand alone, but it calls " + call.text());
      }
      if (subject.file().isCore() && !call.jml() && (callee.isModel() || !owner.isCore())) {
        subject.refuse(call.line(), "Java code calls " + call.text() + ", which does not ship");
      }
      if (ForbiddenWords.STATEMENTS.matcher(call.text()).matches() && call.jml()) {
        subject.refuse(call.line(), "the call of " + call.text() + " reads as a JML statement");
      }
    }
  }

  private void old(Node node) {
    List<String> writable = method.frame().stream().map(subject::type).toList();
    if (node.text().equals("\\old")
        && subject.arrayArguments(node).map(subject::type).anyMatch(writable::contains)) {
      subject.refuse(node.line(), "a call in \\old reads the new array; use an old clause");
    }
  }

  /** The compiler skips ghost code, so it must not steer the Java around it. */
  private void ghostCode(Node body) {
    for (Node node : body.walk().filter(Node::jml).toList()) {
      boolean steers =
          switch (node.kind()) {
            case JUMP -> true;
            case ASSIGNMENT -> !node.child(0).variable().map(Variable::ghost).orElse(false);
            case CALL -> subject.writtenArguments(node).findAny().isPresent();
            default -> false;
          };
      if (steers) {
        subject.refuse(node.line(), "ghost code changes what the Java does");
      }
    }
  }
}
