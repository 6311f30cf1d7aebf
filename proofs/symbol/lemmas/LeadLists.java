package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.Overhangs.*;
model import static proofs.symbol.lemmas.Races.*;
model import static proofs.symbol.lemmas.WordSuffixes.*;
model import static spec.Codes.*;
model import static spec.Dangling.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The suffixes of codewords that are leads in some race. Their list is closed under the rules. */
public final class LeadLists {
  private LeadLists() {}

  /*@
  public normal_behavior
    ensures \result == ((\forall \bigint k; 0 <= k < size;
        isLead(radix, l, v, n, at(lengths, k), at(values, k))));
  model public static pure helper boolean areLeads(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths, \bigint values, \bigint size) {
    ghost boolean holds = (\forall \bigint k; 0 <= k < size;
        isLead(radix, l, v, n, at(lengths, k), at(values, k)));
    return holds;
  }

  // The list has each lead that ends a codeword before the i-th, or ends that one and is shorter than `bound`.
  public normal_behavior
    ensures \result == ((\forall \bigint j, length;
        0 <= j && 0 <= length && (j < i && length <= at(l, j) || j == i && length < bound)
            && isLead(radix, l, v, n, length, suffix(radix, length, at(v, j)));
        isListed(lengths, values, size, length, suffix(radix, length, at(v, j))) : suffix(radix, length, at(v, j))));
  model public static pure helper boolean listsLeads(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths,
      \bigint values, \bigint size, \bigint i, \bigint bound) {
    ghost boolean holds = (\forall \bigint j, length;
        0 <= j && 0 <= length && (j < i && length <= at(l, j) || j == i && length < bound)
            && isLead(radix, l, v, n, length, suffix(radix, length, at(v, j)));
        isListed(lengths, values, size, length, suffix(radix, length, at(v, j))) : suffix(radix, length, at(v, j)));
    return holds;
  }

  // The second list is the first with the word (length, value) added.
  public normal_behavior
    ensures \result == (sameMessage(moreLengths, size, lengths, size) && sameMessage(moreValues, size, values, size)
        && size >= 0 && at(moreLengths, size) == length && at(moreValues, size) == value);
  model public static pure helper boolean addsWord(\bigint lengths, \bigint values, \bigint size, \bigint length,
      \bigint value, \bigint moreLengths, \bigint moreValues) {
    ghost boolean holds = sameMessage(moreLengths, size, lengths, size) && sameMessage(moreValues, size, values, size)
        && size >= 0 && at(moreLengths, size) == length && at(moreValues, size) == value;
    return holds;
  }

  public normal_behavior
    requires addsWord(lengths, values, size, length, value, moreLengths, moreValues);
    ensures \result && isListed(moreLengths, moreValues, size + 1, lengthB, b)
        == (isListed(lengths, values, size, lengthB, b) || lengthB == length && b == value);
  model public static pure boolean addedWordIsListed(\bigint lengths, \bigint values, \bigint size, \bigint length,
      \bigint value, \bigint moreLengths, \bigint moreValues, \bigint lengthB, \bigint b) {
    unfoldListed(lengths, values, size, lengthB, b); unfoldListed(moreLengths, moreValues, size + 1, lengthB, b);
    return true;
  }

  public normal_behavior
    requires listsLeads(radix, l, v, n, lengths, values, size, i, length);
    requires addsWord(lengths, values, size, length, suffix(radix, length, at(v, i)), moreLengths, moreValues);
    ensures listsLeads(radix, l, v, n, moreLengths, moreValues, size + 1, i, length + 1);
  model public static pure boolean listsOneMoreLead(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths,
      \bigint values, \bigint size, \bigint i, \bigint length, \bigint moreLengths, \bigint moreValues) {
    \bigint value = suffix(radix, length, at(v, i));
    assert (\forall \bigint lengthB, b; isListed(lengths, values, size, lengthB, b) || lengthB == length && b == value;
        addedWordIsListed(lengths, values, size, length, value, moreLengths, moreValues, lengthB, b)
            == isListed(moreLengths, moreValues, size + 1, lengthB, b));
    return true;
  }

  public normal_behavior
    requires areLeads(radix, l, v, n, lengths, values, size) && areSuffixes(radix, l, v, n, lengths, values, size);
    requires 0 <= i < n && 0 <= length <= at(l, i) && isLead(radix, l, v, n, length, suffix(radix, length, at(v, i)));
    requires addsWord(lengths, values, size, length, suffix(radix, length, at(v, i)), moreLengths, moreValues);
    ensures areLeads(radix, l, v, n, moreLengths, moreValues, size + 1);
    ensures areSuffixes(radix, l, v, n, moreLengths, moreValues, size + 1);
  model public static pure boolean addedLeadEndsCodeword(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint lengths, \bigint values, \bigint size, \bigint i, \bigint length, \bigint moreLengths,
      \bigint moreValues) {
    unfoldEndsCodeword(radix, l, v, n, length, suffix(radix, length, at(v, i)));
    return true;
  }

  // A symbol whose codeword ends with the word.
  public normal_behavior
    requires n >= 0 && endsCodeword(radix, l, v, n, length, value);
    ensures 0 <= \result < n && 0 <= length <= at(l, \result) && value == suffix(radix, length, at(v, \result));
  model public static pure \bigint symbolEndingWith(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint length, \bigint value) {
    unfoldEndsCodeword(radix, l, v, n, length, value);
    \bigint i = 0;
    maintaining 0 <= i <= n;
    maintaining (\forall \bigint j; 0 <= j < i; length > at(l, j) || value != suffix(radix, length, at(v, j)));
    decreases n - i;
    while (i < n && (length > at(l, i) || value != suffix(radix, length, at(v, i)))) i = i + 1;
    return i;
  }

  // The full list has the rest of a suffix of the j-th codeword, if that rest is a lead.
  public normal_behavior
    requires isCode(radix, l, v, n) && listsLeads(radix, l, v, n, lengths, values, size, n, 0);
    requires 0 <= j < n && 0 <= lengthB <= at(l, j) && b == suffix(radix, lengthB, at(v, j));
    requires lengthA >= 0 && restIsLead(radix, l, v, n, lengthA, a, lengthB, b);
    ensures holdsRest(radix, lengths, values, size, lengthA, a, lengthB, b);
  model public static pure boolean fullListHoldsRest(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths,
      \bigint values, \bigint size, \bigint j, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b) {
    unfoldHoldsRest(radix, lengths, values, size, lengthA, a, lengthB, b);
    prefixIsNoLonger(radix, lengthA, a, lengthB, b);
    if (lengthA <= lengthB) suffixOfSuffix(radix, lengthB - lengthA, lengthB, at(v, j));
    return true;
  }

  public normal_behavior
    requires isCode(radix, l, v, n) && listsLeads(radix, l, v, n, lengths, values, size, n, 0);
    requires 0 <= i < n && 0 <= j < n && i != j;
    ensures \result && holdsRest(radix, lengths, values, size, at(l, i), at(v, i), at(l, j), at(v, j));
  model public static pure boolean fullListKeepsFirstRule(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint lengths, \bigint values, \bigint size, \bigint i, \bigint j) {
    firstRuleGivesLead(radix, l, v, n, i, j); wordIsItsOwnSuffix(radix, at(l, j), at(v, j));
    fullListHoldsRest(radix, l, v, n, lengths, values, size, j, at(l, i), at(v, i), at(l, j), at(v, j));
    return true;
  }

  public normal_behavior
    requires isCode(radix, l, v, n) && listsLeads(radix, l, v, n, lengths, values, size, n, 0);
    requires areLeads(radix, l, v, n, lengths, values, size) && areSuffixes(radix, l, v, n, lengths, values, size);
    requires 0 <= i < n && 0 <= k < size;
    ensures \result && holdsRest(radix, lengths, values, size, at(l, i), at(v, i), at(lengths, k), at(values, k));
    ensures holdsRest(radix, lengths, values, size, at(lengths, k), at(values, k), at(l, i), at(v, i));
  model public static pure boolean fullListKeepsLaterRules(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint lengths, \bigint values, \bigint size, \bigint i, \bigint k) {
    \bigint length = at(lengths, k);
    \bigint value = at(values, k);
    \bigint j = symbolEndingWith(radix, l, v, n, length, value);
    secondRuleGivesLead(radix, l, v, n, length, value, i);
    fullListHoldsRest(radix, l, v, n, lengths, values, size, j, at(l, i), at(v, i), length, value);
    thirdRuleGivesLead(radix, l, v, n, length, value, i); wordIsItsOwnSuffix(radix, at(l, i), at(v, i));
    fullListHoldsRest(radix, l, v, n, lengths, values, size, i, length, value, at(l, i), at(v, i));
    return true;
  }

  public normal_behavior
    requires isCode(radix, l, v, n) && listsLeads(radix, l, v, n, lengths, values, size, n, 0);
    requires areLeads(radix, l, v, n, lengths, values, size) && areSuffixes(radix, l, v, n, lengths, values, size);
    ensures closedUnderRules(radix, l, v, n, lengths, values, size);
  model public static pure boolean fullListIsClosed(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths, \bigint values, \bigint size) {
    assert (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j;
        fullListKeepsFirstRule(radix, l, v, n, lengths, values, size, i, j)
            == holdsRest(radix, lengths, values, size, at(l, i), at(v, i), at(l, j), at(v, j)));
    assert (\forall \bigint i, k; 0 <= i < n && 0 <= k < size;
        fullListKeepsLaterRules(radix, l, v, n, lengths, values, size, i, k)
            == holdsRest(radix, lengths, values, size, at(l, i), at(v, i), at(lengths, k), at(values, k)));
    assert (\forall \bigint i, k; 0 <= i < n && 0 <= k < size;
        fullListKeepsLaterRules(radix, l, v, n, lengths, values, size, i, k)
            == holdsRest(radix, lengths, values, size, at(lengths, k), at(values, k), at(l, i), at(v, i)));
    unfoldClosedUnderRules(radix, l, v, n, lengths, values, size);
    return true;
  }

  // A closed list of leads has the empty word exactly when the code is ambiguous.
  public normal_behavior
    requires isCode(radix, l, v, n) && closedUnderRules(radix, l, v, n, lengths, values, size);
    requires areLeads(radix, l, v, n, lengths, values, size);
    ensures lacksEmptyWord(lengths, values, size) == decipherable(radix, l, v, n);
  model public static pure boolean closedLeadsDecide(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths, \bigint values, \bigint size) {
    unfoldListed(lengths, values, size, 0, 0); emptyLeadIsAmbiguity(radix, l, v, n);
    if (lacksEmptyWord(lengths, values, size)) closedSetShowsDecipherable(radix, l, v, n, lengths, values, size);
    return true;
  }

  // Going through all the suffixes of all the codewords gives such a list.
  public normal_behavior
    requires isCode(radix, l, v, n);
    ensures (\exists \bigint lengths, values, size; 0 <= size <= sum(l, n) + n;
        closedUnderRules(radix, l, v, n, lengths, values, size) && areSuffixes(radix, l, v, n, lengths, values, size)
            && lacksEmptyWord(lengths, values, size) == decipherable(radix, l, v, n));
  model public static pure boolean someListDecides(\bigint radix, \bigint l, \bigint v, \bigint n) {
    \bigint leadLengths = 0;
    \bigint leadValues = 0;
    \bigint count = 0;
    \bigint i = 0;
    unfoldSum(l, 0);
    maintaining 0 <= i <= n && 0 <= count <= sum(l, i) + i;
    maintaining listsLeads(radix, l, v, n, leadLengths, leadValues, count, i, 0);
    maintaining areLeads(radix, l, v, n, leadLengths, leadValues, count);
    maintaining areSuffixes(radix, l, v, n, leadLengths, leadValues, count);
    decreases n - i;
    while (i < n) {
      \bigint length = 0;
      maintaining 0 <= length <= at(l, i) + 1 && 0 <= count <= sum(l, i) + i + length;
      maintaining listsLeads(radix, l, v, n, leadLengths, leadValues, count, i, length);
      maintaining areLeads(radix, l, v, n, leadLengths, leadValues, count);
      maintaining areSuffixes(radix, l, v, n, leadLengths, leadValues, count);
      decreases at(l, i) + 1 - length;
      while (length <= at(l, i)) {
        if (isLead(radix, l, v, n, length, suffix(radix, length, at(v, i)))) {
          \bigint moreLengths = put(leadLengths, count, length);
          \bigint moreValues = put(leadValues, count, suffix(radix, length, at(v, i)));
          listsOneMoreLead(radix, l, v, n, leadLengths, leadValues, count, i, length, moreLengths, moreValues);
          addedLeadEndsCodeword(radix, l, v, n, leadLengths, leadValues, count, i, length, moreLengths, moreValues);
          leadLengths = moreLengths; leadValues = moreValues; count = count + 1;
        }
        length = length + 1;
      }
      unfoldSum(l, i + 1);
      i = i + 1;
    }
    fullListIsClosed(radix, l, v, n, leadLengths, leadValues, count);
    closedLeadsDecide(radix, l, v, n, leadLengths, leadValues, count);
    return true;
  }
  @*/
}
