package org.noiseless.source;

import java.math.BigDecimal;
import java.util.Optional;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Enclosure;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;

/**
 * Two exact bounds on a channel's capacity, and the input law that proves both.
 *
 * @param input a law of the input
 * @param low the mutual information under that law
 * @param high the greatest divergence of a row from the output law that it gives
 * @param <I> the type of the inputs
 */
public record Capacity<I>(Distribution<I> input, Information low, Information high) {
  /** Returns what the bounds rest on. */
  public Basis basis() {
    return low.basis().and(high.basis());
  }

  /** Returns the distance between the bounds. */
  public Information width() {
    return high.minus(low);
  }

  /** Returns the capacity itself if the bounds meet. */
  public Optional<Information> exact() {
    return width().signum() == 0 ? Optional.of(low) : Optional.empty();
  }

  /** Tells whether the bounds are at most 10^-places bits apart. */
  public boolean isWithin(int places) {
    return width().bits().compareTo(Rational.of(BigDecimal.valueOf(1, places))) <= 0;
  }

  /** Returns the bounds in bits, rounded outward as {@link Real#enclose} does. */
  public Enclosure enclose(int places) {
    return new Enclosure(low.bits().enclose(places).low(), high.bits().enclose(places).high());
  }
}
