package proofs.sources;

/*@
model import static proofs.sources.lemmas.SampleSources.*;
model import static proofs.sources.lemmas.WaitingTimes.*;
model import static proofs.sources.lemmas.WindowMeans.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
model import static spec.Universal.*;
@*/

/**
 * In a stationary source, a block of probability P was last seen at most 1/P blocks ago on average.
 */
public final class RecurrenceTime {
  private RecurrenceTime() {}

  /*@
  // The histories that end in the block b have its weight, P times the total. Their waits add up to at most the
  // total.
  public normal_behavior
    requires n >= 1 && symbols == (limit + 1) * n && isStationary(source, m, symbols);
    requires areWaits(waits, ends, power(m, n), b, limit);
    ensures cost(at(source, symbols), ends, power(m, symbols)) == at(at(source, n), b);
    ensures cost(at(source, symbols), waits, power(m, symbols)) <= sourceTotal(source);
  model public static pure boolean theorem(
      \bigint source, \bigint m, \bigint n, \bigint b, \bigint limit, \bigint waits, \bigint ends, \bigint symbols) {
    meanWaitIsWithinTotal(source, m, n, symbols - n, b, limit, waits, ends);
    everyTableHasTheTotal(source, m, symbols, symbols);
    \bigint isB = indicator(at(source, n), b, power(m, n));
    endsIgnoreThePast(waits, ends, isB, power(m, n), b, limit);
    meanOfTail(source, m, symbols, n, symbols - n, ends, isB);
    return true;
  }

  // The wait for a 0, with a look back of one, in a binary source that repeats itself three times in four.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfStickySource() {
    smallPowersDouble(); unfoldLastSeen(0, 2, 0, 1); unfoldLastSeen(1, 2, 0, 1); unfoldLastSeen(0, 2, 0, 0);
    theorem(stickySource(), 2, 1, 0, 1, fourOf(1, 0, 2, 0), fourOf(1, 0, 1, 0), 2);
    return true;
  }
  @*/
}
