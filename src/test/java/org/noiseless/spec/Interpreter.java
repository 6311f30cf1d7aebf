package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;

/** Evaluates the text of a contract in spec/. Each function that it calls is taken from a model. */
record Interpreter(SpecCheck check, Method method, Values variables) {
  static final String RESULT = "\\result";

  boolean holds(Node claim) {
    return (Boolean) value(claim);
  }

  private Object value(Node node) {
    return switch (node.kind()) {
      case LITERAL -> literal(node.text());
      case NAME, RESULT -> variables.get(node.text());
      case INDEX -> ((long[]) value(node.child(0)))[((Long) value(node.child(1))).intValue()];
      case FIELD -> field(value(node.child(0)));
      case CALL -> check.call(method, node, node.children().stream().map(this::value).toList());
      case CAST -> node.text().equals("\\real") ? Reals.of(value(node.child(0))) : unknown(node);
      case UNARY ->
          node.text().equals("!")
              ? (Object) !holds(node.child(0))
              : arithmetic(node, 0L, value(node.child(0)));
      case CONDITIONAL -> value(node.child(holds(node.child(0)) ? 1 : 2));
      case BINARY -> binary(node);
      case QUANTIFIER -> node.text().equals("\\let") ? unknown(node) : quantifier(node, 0);
      default -> unknown(node);
    };
  }

  private static Object literal(String text) {
    return switch (text) {
      case "true", "false" -> Boolean.valueOf(text);
      case "null" -> null;
      default -> Long.valueOf(text);
    };
  }

  /** An array's length, or a BigInteger's value. */
  private static Object field(Object owner) {
    return owner instanceof long[] array ? (Object) (long) array.length : owner;
  }

  private Object binary(Node node) {
    Object left = value(node.child(0));
    Supplier<Object> right = () -> value(node.child(1));
    return switch (node.text()) {
      case "&&" -> (Boolean) left && (Boolean) right.get();
      case "||" -> (Boolean) left || (Boolean) right.get();
      case "==>" -> !(Boolean) left || (Boolean) right.get();
      case "==", "<==>" -> same(left, right.get());
      case "!=", "<=!=>" -> !same(left, right.get());
      case "<" -> compare(left, right.get()) < 0;
      case "<=" -> compare(left, right.get()) <= 0;
      case ">" -> compare(left, right.get()) > 0;
      case ">=" -> compare(left, right.get()) >= 0;
      default -> arithmetic(node, left, right.get());
    };
  }

  private static boolean same(Object left, Object right) {
    return left instanceof Number && right != null
        ? compare(left, right) == 0
        : Objects.equals(left, right);
  }

  private static int compare(Object left, Object right) {
    return left instanceof Long a && right instanceof Long b
        ? Long.compare(a, b)
        : Reals.compare(left, right);
  }

  private static Object arithmetic(Node node, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return switch (node.text()) {
        case "+" -> Math.addExact(a, b);
        case "-" -> Math.subtractExact(a, b);
        case "*" -> Math.multiplyExact(a, b);
        case "/" -> a / b;
        case "%" -> a % b;
        default -> unknown(node);
      };
    }
    BigDecimal a = Reals.of(left);
    BigDecimal b = Reals.of(right);
    return switch (node.text()) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.multiply(b);
      case "/" -> Reals.quotient(a, b);
      default -> unknown(node);
    };
  }

  /** Binds the variables from child number index on, and then evaluates the body. */
  private boolean quantifier(Node node, int index) {
    boolean all = node.text().equals("\\forall");
    int size = node.children().size();
    Node range = node.child(size - 2);
    if (index == size - 2) {
      return holds(range) ? holds(node.child(size - 1)) : all;
    }
    if (node.child(index).kind() != Kind.DECLARATION) {
      return quantifier(node, index + 1);
    }
    String name = node.child(index).text();
    List<Long> domain =
        check.model(method).domain(name).map(d -> d.apply(variables)).orElseGet(() -> window(node));
    for (Long value : domain) {
      variables.set(name, value);
      if (quantifier(node, index + 1) != all) {
        return !all;
      }
    }
    return all;
  }

  /** Returns the integers from just below to just above everything that the range compares with. */
  private List<Long> window(Node quantifier) {
    List<String> bound =
        quantifier.walk().filter(n -> n.kind() == Kind.DECLARATION).map(Node::text).toList();
    LongSummaryStatistics ends =
        quantifier
            .child(quantifier.children().size() - 2)
            .walk()
            .filter(node -> node.kind() == Kind.BINARY && node.text().matches("[<>]=?|!="))
            .flatMap(comparison -> comparison.children().stream())
            .filter(side -> side.walk().noneMatch(node -> bound.contains(node.text())))
            .mapToLong(side -> (Long) value(side))
            .summaryStatistics();
    if (ends.getCount() == 0) {
      throw new AssertionError(method.name() + ": the model must quantify " + bound);
    }
    return LongStream.rangeClosed(Math.min(0, ends.getMin()) - 1, Math.max(3, ends.getMax()) + 1)
        .boxed()
        .toList();
  }

  private static Object unknown(Node node) {
    throw new AssertionError("line " + node.line() + ": the interpreter lacks " + node.text());
  }
}
