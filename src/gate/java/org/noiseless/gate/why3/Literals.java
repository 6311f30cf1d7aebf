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
    boolean isLong = text.endsWith("L");
    Term number = number(new BigInteger(text.replaceAll("[_L]", "")), isLong);
    // In Java the suffix alone gives the type, also to the digits of -2147483648.
    return literal.jml() ? number : new Term(number.text(), isLong ? Type.LONG : Type.INT);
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

  /** Only a literal is read, as Java lets the arithmetic of a constant wrap. */
  static Term ofConstant(Node declaration) {
    Node value = declaration.child(0);
    boolean negated = value.is(Kind.UNARY, "-");
    Node literal = negated ? value.child(0) : value;
    if (literal.kind() != Kind.LITERAL) {
      throw new Untranslatable(declaration, "a constant that is computed");
    }
    Type type = Type.of(declaration.variable().orElseThrow(), declaration);
    return Term.of(type, "%s%s", negated ? "-" : "", of(literal));
  }

  private static Term number(BigInteger value, boolean isLong) {
    Type type =
        value.bitLength() >= Long.SIZE
            ? Type.UNBOUNDED
            : isLong || value.bitLength() >= Integer.SIZE ? Type.LONG : Type.INT;
    return new Term(value.signum() < 0 ? "(" + value + ")" : value.toString(), type);
  }
}
