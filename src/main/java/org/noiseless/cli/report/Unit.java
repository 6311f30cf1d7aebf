package org.noiseless.cli.report;

import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Real;

/** The unit in which information is shown: bits, nats, or the digits of another base. */
public record Unit(String base) {
  public static Unit ofRadix(int radix) {
    return new Unit(Integer.toString(radix));
  }

  /** Reads the value of --base. */
  public static Unit parse(String base) {
    if (base.equalsIgnoreCase("e")) {
      return new Unit("e");
    }
    if (!base.matches("[0-9]{1,18}")) {
      throw new IllegalArgumentException("--base must be e or a whole number, not '" + base + "'");
    }
    return ofRadix(Limits.checkRange("--base", Long.parseLong(base), 2, Limits.MAX_RADIX));
  }

  Real measure(Information amount) {
    return base.equals("e") ? amount.nats() : amount.inBase(Integer.parseInt(base));
  }

  /** Returns the amount in this unit, with the unit's name for a person. */
  public Value show(Information amount) {
    return label(Value.of(measure(amount)));
  }

  public Value label(Value value) {
    return value.counting(
        switch (base) {
          case "2" -> "bit";
          case "e" -> "nat";
          default -> "base-" + base + " digit";
        });
  }
}
