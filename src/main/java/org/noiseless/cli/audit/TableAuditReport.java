package org.noiseless.cli.audit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.noiseless.audit.Audit;
import org.noiseless.audit.CostAudit;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Report.Column;
import org.noiseless.cli.report.Unit;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Plural;
import org.noiseless.code.Code;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Rational;

/** Lays out the audit of a table: the verdict, the findings, and a witness beside each "no". */
public final class TableAuditReport {
  /** A person is shown this many symbols of a long list; the JSON has them all. */
  private static final int SHOWN = 20;

  private final Findings findings;
  private final Verdict verdict;
  private final Report report = new Report();
  private final Report witnesses = new Report();

  public TableAuditReport(Findings findings, Verdict verdict) {
    this.findings = findings;
    this.verdict = verdict;
  }

  public Report report() {
    report
        .say(verdict.headline())
        .json("passed", Value.of(verdict.failures().isEmpty()).restingOn(basis()));
    for (Claim claim : verdict.claims()) {
      report.line(
          claim.name() + " " + claim.figure(),
          Value.of(claim.explanation()).restingOn(claim.truth().basis()));
    }
    structure(findings.audit());
    costs(findings.ownCosts());
    findings.ownCosts().flatMap(CostAudit::better).ifPresent(this::better);
    List<String> notes = notes();
    notes.forEach(report::say);
    return report
        .json("radix", Value.of(findings.radix()))
        .json("claims", claims())
        .json("notes", Value.list(notes, Value::of))
        .json("witnesses", witnesses.asValue());
  }

  private Value claims() {
    Value list = Value.list(verdict.claims(), Claim::json);
    return verdict.claims().stream()
        .map(claim -> claim.truth().basis())
        .reduce(Basis::and)
        .map(list::restingOn)
        .orElse(list);
  }

  /** The verdict rests on all the findings and claims. */
  private Basis basis() {
    return Stream.of(
            findings.audit().map(Audit::basis).stream(),
            findings.costs().map(CostAudit::basis).stream(),
            verdict.claims().stream().map(claim -> claim.truth().basis()))
        .flatMap(Function.identity())
        .reduce(Basis::and)
        .orElse(Basis.TESTED);
  }

  private void structure(Optional<Audit<String>> audit) {
    report.factIfKnown(
        "kraftSum", "Kraft sum", audit.map(a -> Value.of(a.kraftSum()).restingOn(a.basis())));
    finding("feasible", "feasible", a -> Optional.of(a.isFeasible()), this::overflow);
    finding("complete", "complete", a -> Optional.of(a.isComplete()), this::spare);
    finding("prefixFree", "prefix-free", Audit::isPrefixFree, this::clash);
    finding(
        "uniquelyDecipherable",
        "uniquely decipherable",
        Audit::isUniquelyDecipherable,
        this::ambiguity);
    findings
        .tooLong()
        .ifPresent(
            symbol -> {
              witnesses.json("tooLong", Value.symbol(symbol));
              int length = audit.orElseThrow().length(symbol);
              report.line("past the limit", Value.symbol(symbol).followedBy(", length " + length));
            });
  }

  private void costs(Optional<CostAudit<String>> own) {
    List<String> uncoded = findings.uncoded();
    if (!uncoded.isEmpty()) {
      witnesses.json("uncoded", Value.list(uncoded, Value::symbol));
      report.line("weight but no codeword", Value.of("").shownAs(shown(uncoded)));
    }
    Unit unit = Unit.ofRadix(findings.radix());
    Optional<CostAudit<String>> costs = findings.costs();
    String underLimit = findings.limit().isPresent() ? " under the limit" : "";
    report
        .factIfKnown(
            "optimal",
            "optimal" + underLimit,
            own.map(c -> Value.of(c.isOptimal()).restingOn(c.basis())))
        .factIfKnown("cost", "cost", figure(own, CostAudit::cost))
        .factIfKnown(
            "optimalCost", "optimal cost", figure(costs, c -> Optional.of(c.optimalCost())))
        .factIfKnown(
            "meanLength", "mean length", figure(own, CostAudit::meanLength).map(unit::label))
        .factIfKnown(
            "entropy", "entropy", costs.map(CostAudit::entropy).map(Value::of).map(unit::label))
        .factIfKnown(
            "redundancy",
            "redundancy",
            own.flatMap(CostAudit::redundancy).map(Value::of).map(unit::label));
  }

  private static Optional<Value> figure(
      Optional<CostAudit<String>> costs, Function<CostAudit<String>, Optional<Rational>> figure) {
    return costs.flatMap(c -> figure.apply(c).map(known -> Value.of(known).restingOn(c.basis())));
  }

  private void finding(
      String key,
      String label,
      Function<Audit<String>, Optional<Boolean>> holds,
      Function<Audit<String>, Optional<String>> why) {
    Optional<Audit<String>> audit = findings.audit();
    String evidence = audit.flatMap(why).map(words -> ": " + words).orElse("");
    Optional<Value> answer = audit.flatMap(holds).map(yes -> Value.of(yes).followedBy(evidence));
    report.factIfKnown(key, label, answer.map(said -> said.restingOn(audit.orElseThrow().basis())));
  }

  private Optional<String> overflow(Audit<String> audit) {
    return audit
        .overflow()
        .map(
            overflow -> {
              witnesses.json(
                  "overflow",
                  new Report()
                      .json("length", Value.of(overflow.length()))
                      .json("codewords", Value.of(overflow.codewords()))
                      .json("places", Value.of(overflow.places()))
                      .asValue());
              return "length %s has room for %s and is given %s"
                  .formatted(
                      overflow.length(),
                      Plural.of(overflow.places(), "codeword"),
                      overflow.codewords());
            });
  }

  private Optional<String> spare(Audit<String> audit) {
    return audit.spareLength().stream()
        .mapToObj(
            length -> {
              witnesses.json("spareLength", Value.of(length));
              return "the lengths leave room for one more of length " + length;
            })
        .findFirst();
  }

  private Optional<String> clash(Audit<String> audit) {
    return audit
        .prefixClash()
        .map(
            pair -> {
              List<String> both = List.of(pair.prefix(), pair.extension());
              witnesses.json("prefix", Value.list(both, Value::symbol));
              boolean equal = audit.length(pair.prefix()) == audit.length(pair.extension());
              return spelled(audit, both.subList(0, 1))
                  + (equal ? " equals " : " starts ")
                  + spelled(audit, both.subList(1, 2));
            });
  }

  private Optional<String> ambiguity(Audit<String> audit) {
    return audit
        .ambiguity()
        .map(
            pair -> {
              witnesses.json(
                  "ambiguity",
                  new Report()
                      .json("first", Value.list(pair.first(), Value::symbol))
                      .json("second", Value.list(pair.second(), Value::symbol))
                      .asValue());
              return spelled(audit, pair.first()) + " reads like " + spelled(audit, pair.second());
            });
  }

  /** Returns a message with its codewords, as in {@code a b (01 110)}. */
  private static String spelled(Audit<String> audit, List<String> message) {
    Code<String> code = audit.code().orElseThrow();
    return Value.list(message, Value::symbol).text(0)
        + " ("
        + Value.list(message, symbol -> Value.of(code.encode(List.of(symbol)))).text(0)
        + ")";
  }

  private void better(Code<String> better) {
    Audit<String> audit = findings.audit().orElseThrow();
    // Bytes that the table lacks come after its rows.
    List<String> symbols =
        findings.uncoded().isEmpty()
            ? findings.rows()
            : Stream.concat(findings.rows().stream(), findings.uncoded().stream())
                .distinct()
                .toList();
    witnesses.json(
        "better",
        new Report()
            .json("lengths", Value.list(symbols, symbol -> Value.of(better.length(symbol))))
            .asValue());
    List<String> changed =
        symbols.stream().filter(symbol -> better.length(symbol) != audit.length(symbol)).toList();
    if (changed.isEmpty()) {
      report.say("These lengths are optimal: `code canonical` gives them prefix-free codewords.");
      return;
    }
    report
        .say(
            (changed.size() == 1 ? "This change of length gives" : "These changes of length give")
                + " the optimal cost:")
        .table(
            changed.stream().limit(SHOWN).toList(),
            List.of(
                new Column<>("symbol", "symbol", Value::symbol),
                new Column<>("length", "length", symbol -> Value.of(audit.length(symbol))),
                new Column<>("better", "better", symbol -> Value.of(better.length(symbol)))));
    if (changed.size() > SHOWN) {
      report.say("And " + (changed.size() - SHOWN) + " more; --json lists every length.");
    }
  }

  private List<String> notes() {
    if (findings.audit().isEmpty()) {
      return List.of("No code was given, so a claim about one is about an optimal code.");
    }
    Audit<String> audit = findings.audit().get();
    return audit.length(audit.longest()) == 0
        ? List.of("A lone symbol has length 0 here. Implementations differ: many give it length 1.")
        : List.of();
  }

  private static String shown(List<String> symbols) {
    String first = Value.list(symbols.stream().limit(SHOWN).toList(), Value::symbol).text(0);
    return symbols.size() > SHOWN ? first + " and " + (symbols.size() - SHOWN) + " more" : first;
  }
}
