package org.noiseless.gate.why3;

import java.util.List;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Node;
import org.noiseless.gate.syntax.Node.Kind;

/** Why a method's contract may be relied on. */
public enum Role {
  /** It has a body, which is verified. */
  PROOF,
  /** It has no body and its contract says nothing, so any function meets it. */
  FUNCTION,
  /** Its contract is {@code \result == formula}, and the formula is verified as its body. */
  ABBREVIATION,
  /** It is named unfold…, and its equations are verified to define the function before it. */
  EQUATIONS,
  /** It is believed. */
  AXIOM;

  /** Tells a method's role by its form. */
  public static Role of(Method method) {
    if (method.body().isPresent()) {
      return PROOF;
    }
    if (saysNothing(method)) {
      return FUNCTION;
    }
    List<Node> ensures = method.contract().clauses("ensures");
    if (ensures.size() == 1
        && ensures.get(0).is(Kind.BINARY, "==")
        && ensures.get(0).child(0).kind() == Kind.RESULT) {
      return ABBREVIATION;
    }
    return method.name().startsWith("unfold") ? EQUATIONS : AXIOM;
  }

  /** Tells whether Why3 has something to prove of a method with this role. */
  public boolean hasGoal() {
    return this != FUNCTION && this != AXIOM;
  }

  static boolean saysNothing(Method method) {
    return method.contract().children().stream()
        .allMatch(c -> c.is(Kind.CLAUSE, "ensures") && c.child(0).is(Kind.LITERAL, "true"));
  }
}
