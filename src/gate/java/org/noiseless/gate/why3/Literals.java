package org.noiseless.gate.why3;

import java.math.BigInteger;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;

/** Literals, and the constants of Java's library. */
final class Literals {
  private Literals() {}

  static Term of(Node literal) {
    String text = literal.text();
    if (text.matches("true|false")) {
      return new Term(text, Type.BOOLEAN);
    }
    if (text.equals("null")) {
      return new Term("0", Type.NULL);
    }
    return number(literal, false);
  }

  /** Returns the number after a minus, which may be one more than its type holds. */
  static Term negated(Node literal) {
    return number(literal, true);
  }

  private static Term number(Node literal, boolean negated) {
    if (!literal.text().matches("[\\d_]+L?")) {
      throw new Untranslatable(literal, literal.text() + " as a number");
    }
    boolean isLong = literal.text().endsWith("L");
    BigInteger value = new BigInteger((negated ? "-" : "") + literal.text().replaceAll("[_L]", ""));
    Term number = number(value, isLong);
    if (!literal.jml() && number.type() != (isLong ? Type.LONG : Type.INT)) {
      throw new Untranslatable(literal, "a literal that its type does not hold");
    }
    return number;
  }

  static Term inLibrary(Node name) {
    return switch (name.text()) {
      case "Integer.MIN_VALUE" -> number(BigInteger.valueOf(Integer.MIN_VALUE), false);
      case "Integer.MAX_VALUE" -> number(BigInteger.valueOf(Integer.MAX_VALUE), false);
      case "Long.MIN_VALUE" -> number(BigInteger.valueOf(Long.MIN_VALUE), true);
      case "Long.MAX_VALUE" -> number(BigInteger.valueOf(Long.MAX_VALUE), true);
      default -> throw new Untranslatable(name, "the name " + name.text());
    };
  }

  /** The parser admits only a literal, or its negative. */
  static Term ofConstant(Node declaration) {
    Node value = declaration.child(0);
    Term number = value.kind() == Kind.UNARY ? negated(value.child(0)) : number(value, false);
    Type type = Type.of(declaration.variable().orElseThrow(), declaration);
    if (number.type().compareTo(type) > 0) {
      throw new Untranslatable(declaration, "a constant that its type does not hold");
    }
    return new Term(number.text(), type);
  }

  private static Term number(BigInteger value, boolean isLong) {
    Type type =
        value.bitLength() >= Long.SIZE
            ? Type.UNBOUNDED
            : isLong || value.bitLength() >= Integer.SIZE ? Type.LONG : Type.INT;
    return new Term(value.signum() < 0 ? "(" + value + ")" : value.toString(), type);
  }
}
