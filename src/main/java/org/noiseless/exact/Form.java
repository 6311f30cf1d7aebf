package org.noiseless.exact;

import java.util.Optional;

/** How a real number was built, and so how it is approximated. */
@FunctionalInterface
interface Form {
  /** Encloses the number; empty while a divisor or an argument is too roughly known. */
  Optional<Interval> approximate(int bits);
}
