package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** The shape of Tunstall's tree while it grows: node next[a] is the first with no child by a. */
public final class TunstallQueues {
  private TunstallQueues() {}

  /*@
  // The solver sees the inside of `queued` only where this is called, which keeps other proofs quick.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openQueues(\bigint key) {
    return true;
  }

  // The first n nodes form a tree in which exactly the nodes before next[a] have one child by a.
  public normal_behavior
    ensures \result ==> n >= 1 && sum(next, d) == n - 1;
    ensures (\forall \bigint key; openQueues(key); \result == (isTree(up, n) && sum(next, d) == n - 1
        && (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < n)
        && (\forall \bigint v; 0 < v < n; 0 <= at(edge, v) < d && at(up, v) < at(next, at(edge, v)))
        && (\forall \bigint u, v; 0 < u < v < n; at(up, u) != at(up, v) || at(edge, u) != at(edge, v))
        && (\forall \bigint a, u; 0 <= a < d && 0 <= u < at(next, a); hasChild(up, edge, n, u, a))));
  model public static pure helper boolean queued(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint next) {
    ghost boolean holds = isTree(up, n) && sum(next, d) == n - 1
        && (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < n)
        && (\forall \bigint v; 0 < v < n; 0 <= at(edge, v) < d && at(up, v) < at(next, at(edge, v)))
        && (\forall \bigint u, v; 0 < u < v < n; at(up, u) != at(up, v) || at(edge, u) != at(edge, v))
        && (\forall \bigint a, u; 0 <= a < d && 0 <= u < at(next, a); hasChild(up, edge, n, u, a));
    return holds;
  }

  // The part of `queued` about single nodes and letters.
  public normal_behavior
    requires queued(up, edge, n, d, next);
    ensures isTree(up, n) && (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) < n);
    ensures (\forall \bigint v; 0 < v < n; 0 <= at(edge, v) < d && at(up, v) < at(next, at(edge, v)));
  model public static pure boolean queuesInRange(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint next) {
    openQueues(0);
    return true;
  }

  // The root alone, with every queue at the root.
  public normal_behavior
    requires d >= 1 && (\forall \bigint a; 0 <= a < d; at(next, a) == 0);
    ensures queued(up, edge, 1, d, next);
  model public static pure boolean rootIsQueued(\bigint up, \bigint edge, \bigint d, \bigint next) {
    openQueues(0);
    sumBetween(next, d, 0, 0);
    return true;
  }

  // Node n becomes the child by the letter a of the head of a's queue, and that queue moves on.
  public normal_behavior
    requires queued(up, edge, n, d, next) && 0 <= a < d;
    requires (\forall \bigint v; 0 < v < n; at(up2, v) == at(up, v));
    requires (\forall \bigint v; 0 < v < n; at(edge2, v) == at(edge, v));
    requires at(up2, n) == at(next, a) && at(edge2, n) == a;
    requires (\forall \bigint b; 0 <= b < d; at(next2, b) == at(next, b) + (b == a ? 1 : 0));
    ensures queued(up2, edge2, n + 1, d, next2);
  model public static pure boolean childKeepsQueues(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint next,
      \bigint a, \bigint up2, \bigint edge2, \bigint next2) {
    openQueues(0);
    sameTotals(raise(next, d, a, 1), next2, 0, d);
    assert isTree(up2, n + 1);
    assert (\forall \bigint u, v; 0 < u < v <= n; at(up2, u) != at(up2, v) || at(edge2, u) != at(edge2, v));
    assert (\forall \bigint b, u; hasChild(up, edge, n, u, b); hasChild(up2, edge2, n + 1, u, b));
    return true;
  }

  // Once every queue has passed the first nodes and no others, those are the inner nodes of a complete tree.
  public normal_behavior
    requires d >= 1 && splits >= 1 && queued(up, edge, n, d, next);
    requires (\forall \bigint a; 0 <= a < d; at(next, a) == splits);
    ensures splits < n && n == 1 + d * splits && isComplete(up, edge, n, d);
    ensures (\forall \bigint v; 0 <= v < n; isLeaf(up, n, v) == (v >= splits));
  model public static pure boolean drainedIsComplete(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint next, \bigint splits) {
    openQueues(0);
    sumBetween(next, d, splits, splits);
    maintaining 0 <= u <= n && (\forall \bigint v; 0 <= v < u; isLeaf(up, n, v) == (v >= splits));
    decreases n - u;
    for (\bigint u = 0; u < n; u = u + 1) {
      assert u < splits ==> at(next, 0) == splits && hasChild(up, edge, n, u, 0);
    }
    unfoldComplete(up, edge, n, d);
    return true;
  }

  // While a queue has not passed all the inner nodes, there is room for another node.
  public normal_behavior
    requires 0 <= a < d && at(next, a) < splits && (\forall \bigint b; 0 <= b < d; 0 <= at(next, b) <= splits);
    ensures sum(next, d) < d * splits;
  model public static pure boolean hasRoom(\bigint d, \bigint next, \bigint a, \bigint splits) {
    sumBetween(raise(next, d, a, 1), d, 0, splits);
    return true;
  }

  // When there is no room, every queue has passed them.
  public normal_behavior
    requires d >= 0 && sum(next, d) == d * splits && (\forall \bigint a; 0 <= a < d; 0 <= at(next, a) <= splits);
    ensures (\forall \bigint a; 0 <= a < d; at(next, a) == splits);
  model public static pure boolean noRoom(\bigint d, \bigint next, \bigint splits) {
    \bigint b = 0;
    maintaining 0 <= b <= d && (\forall \bigint a; 0 <= a < b; at(next, a) == splits);
    decreases d - b;
    while (b < d && at(next, b) == splits) b = b + 1;
    return b == d || hasRoom(d, next, b, splits);
  }

  // The number of codewords fits an int with a bit to spare.
  public normal_behavior
    requires 0 <= bits <= 29;
    ensures 1 <= power(2, bits) <= 536870912;
  model public static pure boolean codewordsFit(\bigint bits) {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); unfoldPower(2, 3); unfoldPower(2, 4);
    powerOfSum(2, 4, 4); powerOfSum(2, 8, 4); powerOfSum(2, 12, 12); powerOfSum(2, 24, 4); unfoldPower(2, 29);
    powerGrows(2, bits, 29);
    return true;
  }

  // That many splits leave room for the leaves, one more would not, and the nodes are at most twice the room.
  public normal_behavior
    requires 2 <= d <= room && splits == (room - 1) / (d - 1);
    ensures 1 <= splits && 1 + splits * (d - 1) <= room < 1 + (splits + 1) * (d - 1);
    ensures splits < 1 + d * splits <= 2 * room;
  model public static pure boolean splitsFit(\bigint d, \bigint room, \bigint splits) {
    return true;
  }
  @*/
}
