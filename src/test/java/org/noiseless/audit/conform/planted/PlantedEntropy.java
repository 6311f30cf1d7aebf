package org.noiseless.audit.conform.planted;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.noiseless.audit.conform.Request.Entropy;
import org.noiseless.audit.conform.Task;

/** Sums the terms of the entropy in doubles. */
final class PlantedEntropy extends Planted<Entropy, Number, PlantedEntropy.Fault> {
  enum Fault {
    SUM_IN_A_FLOAT,
    ZERO_TIMES_ITS_LOGARITHM,
    EPSILON_INSIDE_THE_LOGARITHM,
    SMALL_PROBABILITIES_DROPPED,
    EQUAL_WEIGHTS_HIDDEN_BY_A_SET,
    TOTAL_IN_64_BITS,
    HISTOGRAM_OF_256,
    CAPPED_AT_8,
    LOGARITHM_OF_7_MISTYPED,
    STOPS_AT_THE_FIRST_ZERO
  }

  PlantedEntropy(Optional<Fault> fault) {
    super(Task.ENTROPY, fault);
  }

  @Override
  public Number answer(Entropy request) {
    List<BigInteger> weights = request.weights();
    index(Fault.HISTOGRAM_OF_256, 256, weights.size() - 1);
    double total = wrapped(Fault.TOTAL_IN_64_BITS, 64, sum(weights)).doubleValue();
    double least = has(Fault.SMALL_PROBABILITIES_DROPPED) ? 1e-9 : 0;
    double nats = 0;
    for (BigInteger weight :
        has(Fault.EQUAL_WEIGHTS_HIDDEN_BY_A_SET) ? weights.stream().distinct().toList() : weights) {
      double p = weight.doubleValue() / total;
      if (p == 0 && has(Fault.STOPS_AT_THE_FIRST_ZERO)) {
        break;
      }
      if (p > least || has(Fault.ZERO_TIMES_ITS_LOGARITHM)) {
        nats -= p * Math.log(p + (has(Fault.EPSILON_INSIDE_THE_LOGARITHM) ? 1e-12 : 0));
      }
      nats = has(Fault.SUM_IN_A_FLOAT) ? (float) nats : nats;
    }
    boolean mistyped = has(Fault.LOGARITHM_OF_7_MISTYPED) && request.radix() == 7;
    double entropy = nats / (mistyped ? 1.945901149 : Math.log(request.radix()));
    return has(Fault.CAPPED_AT_8) ? Math.min(entropy, 8) : entropy;
  }
}
