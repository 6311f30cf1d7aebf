package org.noiseless.gate.why3;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Variable;

/** The types that are translated. Each number type widens to those after it. */
enum Type {
  INT("int"),
  LONG("long"),
  UNBOUNDED("\\bigint"),
  REAL("\\real"),
  BOOLEAN("boolean"),
  VOID("void"),
  NULL("null"),
  BIG_INTEGER("BigInteger"),
  INTS("int[]"),
  LONGS("long[]"),
  BIG_INTEGERS("BigInteger[]"),
  ROWS("int[][]");

  private final String inJava;

  Type(String inJava) {
    this.inJava = inJava;
  }

  static Type named(String name, Node where) {
    return Arrays.stream(values())
        .filter(type -> type.inJava.equals(name))
        .findFirst()
        .orElseThrow(() -> new Untranslatable(where, "the type " + name));
  }

  static Type of(Variable variable, Node where) {
    return named(variable.type(), where);
  }

  boolean isNumber() {
    return compareTo(REAL) <= 0;
  }

  boolean isReference() {
    return compareTo(NULL) >= 0;
  }

  boolean isArray() {
    return compareTo(INTS) >= 0;
  }

  Type wider(Type other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Type element(Node where) {
    if (!isArray()) {
      throw new Untranslatable(where, "an entry of a " + inJava);
    }
    return named(inJava.substring(0, inJava.length() - 2), where);
  }

  /** References are integers, and null is 0. */
  String inWhyMl() {
    return switch (this) {
      case REAL -> "real";
      case BOOLEAN -> "bool";
      case VOID -> "unit";
      default -> "int";
    };
  }

  /** Arrays of different types never alias, so each type has a heap of its own. */
  String heap() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the formula that puts a value in this type's range, if it has one. */
  Optional<String> range(String value) {
    return switch (this) {
      case INT -> Optional.of(between(Integer.MIN_VALUE, value, Integer.MAX_VALUE));
      case LONG -> Optional.of(between(Long.MIN_VALUE, value, Long.MAX_VALUE));
      default -> Optional.empty();
    };
  }

  /** JML's parameters and results are never null. */
  Optional<String> nonNull(String value) {
    return isReference() ? Optional.of("(" + value + " <> 0)") : Optional.empty();
  }

  /** Returns what Java itself guarantees of every variable of this type. */
  Optional<String> guarantee(String value) {
    return isArray() ? Optional.of("(" + value + " < next)") : range(value);
  }

  private static String between(long low, String value, long high) {
    return "((%d) <= %s <= %d)".formatted(low, value, high);
  }

  @Override
  public String toString() {
    return inJava;
  }
}
