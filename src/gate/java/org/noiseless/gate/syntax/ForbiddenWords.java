package org.noiseless.gate.syntax;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Words known to make a proof lie. The parser accepts none of them in its JML meaning anyway; this
 * gives the reason, and keeps a method of the same name from passing for one.
 */
public final class ForbiddenWords {
  private record Rule(Pattern words, boolean onlyInJml, String reason) {
    Rule(String words, boolean onlyInJml, String reason) {
      this(Pattern.compile(words), onlyInJml, reason);
    }
  }

  /** JML statements whose keywords also make good names for variables. */
  public static final Pattern STATEMENTS =
      Pattern.compile(
          "split|halt|use|check|show|comment|debug|begin|end|choose|choose_if|hence_by|reachable"
              + "|set|ghost|allow|forbid|ignore");

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "assume|axiom", true, "is believed without proof; state axioms as methods in spec/"),
          new Rule(
              "skipesc|skip_esc|nowarn|havoc|unreachable|inline|inlined_loop|refining|diverges",
              true,
              "changes what the prover checks"),
          new Rule(
              "(code|spec)_(java|safe|bigint)_math|\\\\(java|safe|bigint)_math",
              true,
              "changes the arithmetic"),
          new Rule(
              "\\\\(sum|product|num_of|min|max|choose)", true, "is not implemented by the prover"),
          new Rule(
              "invariant|constraint|initially|static_initializer|represents",
              true,
              "is assumed where it is not checked"),
          new Rule(
              "\\\\everything", true, "is believed to leave arrays alone; name what is written"),
          new Rule(
              "\\d+\\.\\w*|\\.\\d\\w*", false, "is a floating literal: x / 2.0 divides integers"),
          new Rule(
              "<<=?|>>>?=?|[&|^]=|[~^]", false, "is a bit operator, which the prover gets wrong"));

  private ForbiddenWords() {}

  static void check(String path, List<Token> tokens) {
    for (Token token : tokens) {
      for (Rule rule : RULES) {
        if ((token.jml() || !rule.onlyInJml) && rule.words.matcher(token.text()).matches()) {
          throw new Refusal(path, token.line(), "'" + token.text() + "' " + rule.reason);
        }
      }
    }
  }
}
