package org.noiseless.cli.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.noiseless.audit.Audit;
import org.noiseless.audit.CostAudit;
import org.noiseless.cli.text.Names;
import org.noiseless.cli.text.Refusals;

/**
 * Whether a table meets what was required of it.
 *
 * @param met what was required and holds, in words
 * @param failures what was required and is false, in words
 */
public record Verdict(List<String> met, List<String> failures, List<Claim> claims) {
  public static final List<String> PROPERTIES = List.of("prefix-free", "complete", "optimal");

  /** Returns a value of --require in its proper spelling. */
  public static String property(String typed) {
    return Refusals.at("--require", () -> Names.choose("property", typed, PROPERTIES));
  }

  public static Verdict of(Findings findings, List<String> required, List<String> claimTexts) {
    List<Claim> claims = claimTexts.stream().map(text -> Claim.check(text, findings)).toList();
    Verdict verdict = new Verdict(new ArrayList<>(), new ArrayList<>(), claims);
    findings.audit().ifPresent(verdict::requireDecodable);
    if (!findings.uncoded().isEmpty()) {
      verdict.failures.add("a symbol with weight has no codeword");
    }
    if (findings.tooLong().isPresent()) {
      verdict.failures.add("a codeword is longer than the limit");
    }
    for (String property : required) {
      verdict.add(holds(property, findings), "it is " + property, "it is not " + property);
    }
    for (Claim claim : claims) {
      String figure = claim.name() + " " + claim.figure();
      String code =
          findings.audit().isEmpty() && claim.isAboutACode() ? " for an optimal code" : "";
      verdict.add(claim.holds(), figure + " is right" + code, figure + " is wrong" + code);
    }
    if (findings.audit().filter(audit -> audit.code().isEmpty()).isPresent()) {
      verdict.met.add("no codewords were checked");
    }
    return verdict;
  }

  String headline() {
    return failures.isEmpty()
        ? "PASS: " + String.join("; ", met)
        : "FAIL: " + String.join("; ", failures);
  }

  private void requireDecodable(Audit<String> audit) {
    if (audit.code().isPresent()) {
      add(audit.isDecodable(), "the code can be decoded", "the code cannot be decoded");
    } else {
      add(
          audit.isFeasible(),
          "a decodable code has these lengths",
          "no decodable code has these lengths");
    }
  }

  private void add(boolean holds, String ifTrue, String ifFalse) {
    (holds ? met : failures).add(holds ? ifTrue : ifFalse);
  }

  private static boolean holds(String property, Findings findings) {
    return switch (property) {
      case "prefix-free" ->
          known(findings.audit().flatMap(Audit::isPrefixFree), property, "codewords");
      case "complete" ->
          known(findings.audit().map(Audit::isComplete), property, "codewords or lengths");
      default ->
          known(findings.ownCosts().map(CostAudit::isOptimal), property, "weights and a code");
    };
  }

  private static boolean known(Optional<Boolean> answer, String property, String needs) {
    return answer.orElseThrow(
        () -> new IllegalArgumentException("--require=" + property + " needs " + needs));
  }
}
