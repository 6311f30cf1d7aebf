package org.noiseless.gate.why3;

import java.util.stream.Stream;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Variable;

/** A term of Why3's logic, which has no effect, with the Java or JML type that it stands for. */
record Term(String text, Type type) {
  static Term of(Type type, String format, Object... parts) {
    return new Term("(" + format.formatted(parts) + ")", type);
  }

  static Term of(Variable variable, Node where) {
    return new Term("v_" + variable.name(), Type.of(variable, where));
  }

  /** Joins formulas so that each is proved with those before it at hand. */
  static String all(Stream<String> formulas) {
    return formulas.reduce((left, right) -> left + "\n    && " + right).orElse("true");
  }

  /** Returns the term as an expression of a program. */
  String pure() {
    return "(pure { " + text + " })";
  }

  String binder() {
    return text + ": " + type.inWhyMl();
  }

  @Override
  public String toString() {
    return text;
  }
}
