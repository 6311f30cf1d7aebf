package spec;

/*@ model import static spec.Sequences.*; @*/

/** The move-to-front list of a message and its block counts, by recursion on time. */
public final class Recency {
  private Recency() {}

  /*@
  // The place of block x, from 1, in a list that starts as 0, 1, 2, ... once the first t blocks
  // of the message m have each been moved to the front.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint place(\bigint m, \bigint t, \bigint x);

  public normal_behavior
    ensures t == 0 ==> place(m, t, x) == x + 1;
    ensures t > 0 && x == at(m, t - 1) ==> place(m, t, x) == 1;
    ensures t > 0 && x != at(m, t - 1) ==> place(m, t, x)
      == place(m, t - 1, x) + (place(m, t - 1, x) < place(m, t - 1, at(m, t - 1)) ? 1 : 0);
  model public static pure helper boolean unfoldPlace(\bigint m, \bigint t, \bigint x);

  // How many of the first t blocks of the message m are x.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint occurrences(\bigint m, \bigint t, \bigint x);

  public normal_behavior
    ensures t == 0 ==> occurrences(m, t, x) == 0;
    ensures t > 0 ==> occurrences(m, t, x) == occurrences(m, t - 1, x) + (x == at(m, t - 1) ? 1 : 0);
  model public static pure helper boolean unfoldOccurrences(\bigint m, \bigint t, \bigint x);
  @*/
}
