package proofs.symbol;

/*@
model import static proofs.symbol.lemmas.MergedCodes.*;
model import static spec.Entropy.*;
model import static spec.MergedSources.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Huffman's binary code is optimal, by merging the two lightest symbols and induction. */
public final class HuffmanInduction {
  private HuffmanInduction() {}

  /*@
  // An optimal code for the merged source, with the merged symbol's word extended by 0 and by 1, is optimal.
  public normal_behavior
    requires n >= 3 && isSource(w, n) && areTwoLightest(w, n, a, b) && isMerging(w, n, a, b, mergedW);
    requires isOptimalBinaryCode(mergedW, mergedL, mergedV, n - 1) && isExtension(l, v, n, a, b, mergedL, mergedV);
    ensures isOptimalBinaryCode(w, l, v, n);
    ensures cost(w, l, n) == cost(mergedW, mergedL, n - 1) + at(w, a) + at(w, b);
  model public static pure boolean theoremStep(\bigint w, \bigint l, \bigint v, \bigint n, \bigint a, \bigint b,
      \bigint mergedW, \bigint mergedL, \bigint mergedV) {
    optimalIsPrefixCode(mergedW, mergedL, mergedV, n - 1);
    extensionIsCode(l, v, n, a, b, mergedL, mergedV);
    extensionIsPrefixFree(l, v, n, a, b, mergedL, mergedV);
    costsDifferByPair(w, l, n, a, b, mergedW, mergedL);
    thatCostIsOptimal(w, l, v, n, a, b, mergedW, mergedL, mergedV);
    return true;
  }

  // Whichever two lightest are merged at each stage, the code that comes out is optimal.
  // Here w, l, v, a and b have an entry for each stage, and stage n is the source itself.
  public normal_behavior
    requires n >= 2 && isSource(at(w, n), n) && areHuffmanStages(w, l, v, n, a, b);
    ensures isOptimalBinaryCode(at(w, n), at(l, n), at(v, n), n);
  model public static pure boolean theoremAnyOrder(\bigint w, \bigint l, \bigint v, \bigint n, \bigint a, \bigint b) {
    stageIsSource(w, l, v, n, a, b, 2); stageIsMerged(w, l, v, n, a, b, 2);
    oneDigitEachIsOptimal(at(w, 2), at(l, 2), at(v, 2), at(a, 2), at(b, 2), at(l, 1), at(v, 1));
    maintaining 2 <= m <= n && isOptimalBinaryCode(at(w, m), at(l, m), at(v, m), m);
    decreases n - m;
    for (\bigint m = 2; m < n; m = m + 1) {
      stageIsSource(w, l, v, n, a, b, m + 1); stageIsMerged(w, l, v, n, a, b, m + 1);
      theoremStep(at(w, m + 1), at(l, m + 1), at(v, m + 1), m + 1, at(a, m + 1), at(b, m + 1),
          at(w, m), at(l, m), at(v, m));
    }
    return true;
  }

  // The best among prefix-free codes is the best among all lengths that obey Kraft's inequality.
  public normal_behavior
    requires isOptimalBinaryCode(w, l, v, n);
    ensures optimal(2, w, l, n, 0);
  model public static pure boolean theoremAgainstAnyLengths(\bigint w, \bigint l, \bigint v, \bigint n) {
    optimalIsPrefixCode(w, l, v, n);
    Kraft.theorem(2, l, v, n); unfoldFeasible(2, l, n, 0);
    assert (\forall \bigint rival; feasible(2, rival, n, 0);
        beatsFeasibleLengths(w, l, v, n, rival) == (cost(w, l, n) <= cost(w, rival, n)));
    unfoldOptimal(2, w, l, n, 0);
    return true;
  }

  // The weights 1, 2, 1 become 2, 2 and then 4. The empty word grows into 0, 1 and then 00, 1, 01.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWeights() {
    \bigint w = stagesOf(4, 2, 2, 1, 2, 1);
    \bigint l = stagesOf(0, 1, 1, 2, 1, 2);
    \bigint v = stagesOf(0, 0, 1, 0, 1, 1);
    \bigint a = put(put(0, 2, 0), 3, 0);
    \bigint b = put(put(0, 2, 1), 3, 2);
    unfoldSum(at(w, 3), 0); unfoldSum(at(w, 3), 1); unfoldSum(at(w, 3), 2); unfoldSum(at(w, 3), 3);
    assert areTwoLightest(at(w, 2), 2, 0, 1) && areTwoLightest(at(w, 3), 3, 0, 2);
    assert isMerging(at(w, 2), 2, 0, 1, at(w, 1)) && isMerging(at(w, 3), 3, 0, 2, at(w, 2));
    assert isExtension(at(l, 2), at(v, 2), 2, 0, 1, at(l, 1), at(v, 1));
    assert isExtension(at(l, 3), at(v, 3), 3, 0, 2, at(l, 2), at(v, 2));
    theoremAnyOrder(w, l, v, 3, a, b);
    mergedIsSource(at(w, 3), 3, 0, 2, at(w, 2));
    theoremAnyOrder(w, l, v, 2, a, b);
    theoremStep(at(w, 3), at(l, 3), at(v, 3), 3, 0, 2, at(w, 2), at(l, 2), at(v, 2));
    theoremAgainstAnyLengths(at(w, 3), at(l, 3), at(v, 3), 3);
    return true;
  }
  @*/
}
