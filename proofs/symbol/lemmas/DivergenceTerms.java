package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.FiniteParts.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
@*/

/** Single terms of the divergence between two laws, whatever the other terms are. */
public final class DivergenceTerms {
  private DivergenceTerms() {}

  /*@
  // p ln(p / q) >= p - q, for any two real probabilities.
  public normal_behavior
    requires total > 0 && p >= 0 && q >= 0 && (p > 0 ==> q > 0);
    ensures p / total * (ln(p) - ln(q)) >= p / total - q / total;
  model public static pure boolean termIsAtLeastDifference(\real p, \real q, \real total) {
    if (p > 0) { lnOfQuotient(p, total); lnOfQuotient(q, total); }
    divisionKeepsOrder(p, total, 0); divisionKeepsOrder(q, total, 0);
    gibbsSlack(p / total, q / total, ln(p) - ln(q));
    return true;
  }

  // So symbol k, chosen or not, adds as much to the left side as to the right, or more.
  public normal_behavior
    requires total > 0 && k >= 0;
    requires at(chosen, k) == 1 ==> at(p, k) >= 0 && at(q, k) >= 0 && (at(p, k) > 0 ==> at(q, k) > 0);
    ensures partOfDivergence(p, q, total, chosen, k + 1) - partOfDivergence(p, q, total, chosen, k)
        >= partOfMass(p, total, chosen, k + 1) - partOfMass(p, total, chosen, k)
            - partOfMass(q, total, chosen, k + 1) + partOfMass(q, total, chosen, k);
  model public static pure boolean symbolKeepsBound(\bigint p, \bigint q, \real total, \bigint chosen, \bigint k) {
    unfoldPartOfDivergence(p, q, total, chosen, k + 1);
    unfoldPartOfMass(p, total, chosen, k + 1); unfoldPartOfMass(q, total, chosen, k + 1);
    if (at(chosen, k) == 1) termIsAtLeastDifference(at(p, k), at(q, k), total);
    return true;
  }
  @*/
}
