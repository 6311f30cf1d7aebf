package org.noiseless.cli.audit;

import java.util.List;
import java.util.Optional;
import org.noiseless.audit.CostAudit;
import org.noiseless.audit.Figure;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Names;
import org.noiseless.cli.text.Refusals;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;

/** A printed figure, set against the true value. */
public record Claim(String name, Figure figure, Real truth, boolean holds) {
  public static final String NAMES = "entropy, mean-length, redundancy, cost or kraft-sum";

  private static final List<String> FIGURES = List.of(NAMES.split(", | or "));

  /** The truth is shown to this many more places than the claim has. */
  private static final int EXTRA_PLACES = 4;

  private static final int MAX_SHOWN_PLACES = 1000;

  static Claim check(String text, Findings findings) {
    String[] parts = text.split("=", 2);
    if (parts.length != 2) {
      throw new IllegalArgumentException("--claim looks like mean-length=2.64, not '" + text + "'");
    }
    String name = Refusals.at("--claim", () -> Names.choose("figure", parts[0], FIGURES));
    Figure figure = Refusals.at("--claim", () -> Figure.parse(parts[1]));
    Real truth =
        truth(name, findings)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "--claim: the table cannot tell the " + name + " without " + needs(name)));
    return new Claim(name, figure, truth, figure.isRoundingOf(truth) && !dropsAHalf(figure, truth));
  }

  private static String needs(String name) {
    return switch (name) {
      case "entropy" -> "weights";
      case "kraft-sum" -> "codewords or lengths";
      default -> "weights and a codeword or length for each";
    };
  }

  /** Neither rounding half up nor half to even makes 1 of 3/2, and a half is exact in binary. */
  private static boolean dropsAHalf(Figure figure, Real truth) {
    String text = figure.toString();
    return text.matches("\\d*[13579]")
        && truth.compareTo(Rational.parse(text).plus(Rational.of(1, 2))) == 0;
  }

  private static Optional<Real> truth(String name, Findings findings) {
    Optional<CostAudit<String>> costs = findings.costs();
    return switch (name) {
      case "entropy" -> costs.map(CostAudit::entropy);
      case "mean-length" ->
          costs.flatMap(c -> c.meanLength().map(mean -> Real.of(mean, c.basis())));
      case "redundancy" -> costs.flatMap(CostAudit::redundancy);
      case "cost" -> costs.flatMap(c -> c.cost().map(cost -> Real.of(cost, c.basis())));
      default -> findings.audit().map(audit -> Real.of(audit.kraftSum(), audit.basis()));
    };
  }

  boolean isAboutACode() {
    return !name.equals("entropy");
  }

  String explanation() {
    String value = "the true value is " + Value.of(truth).text(placesToShow());
    if (holds) {
      return "right: " + value;
    }
    return "wrong: " + value + (figure.isTruncationOf(truth) ? "; it was cut, not rounded" : "");
  }

  /** Beside a wrong figure, the truth must not look the same. */
  private int placesToShow() {
    Rational claimed = Rational.parse(figure.toString());
    int places = figure.places() + EXTRA_PLACES;
    while (!holds
        && places < MAX_SHOWN_PLACES
        && Rational.of(truth.round(places)).equals(claimed)) {
      places *= 2;
    }
    return places;
  }

  Value json() {
    return new Report()
        .json("name", Value.of(name))
        .json("figure", Value.of(figure.toString()))
        .json("holds", Value.of(holds).restingOn(truth.basis()))
        .json("value", Value.of(truth))
        .asResult();
  }
}
