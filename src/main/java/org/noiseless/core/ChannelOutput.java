package org.noiseless.core;

import java.math.BigInteger;

/*@
model import static proofs.lemmas.Slices.*;
model import static spec.Channels.*;
model import static spec.Entropy.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Confirms the pair of laws that bounds a channel's capacity. The channel is a table with a row of
 * weights for each input, and all rows have one total.
 */
public final class ChannelOutput {
  private ChannelOutput() {}

  /** Tells whether the table is a channel, p is a law of its input, and q is then its output. */
  /*@
  public normal_behavior
    requires \nonnullelements(table) && \nonnullelements(p) && \nonnullelements(q);
    old \bigint rows = rowsOf(snapshot(table), p.length, q.length);
    ensures \result ==> sends(rows, p.length, q.length, snapshot(p), snapshot(q));
  @*/
  public static /*@ pure @*/ boolean isOutput(BigInteger[] table, BigInteger[] p, BigInteger[] q) {
    return Cells.fill(table.length, p.length, q.length)
        && Totals.areSource(p)
        && hasEqualRows(table, p.length, q.length)
        && arrives(table, p, q);
  }

  /*@
  private normal_behavior
    requires \nonnullelements(table) && inputs >= 1 && outputs >= 0 && table.length == cell(inputs, outputs, 0);
    ensures \result ==> isChannel(rowsOf(snapshot(table), inputs, outputs), inputs, outputs);
  @*/
  private static /*@ pure @*/ boolean hasEqualRows(BigInteger[] table, int inputs, int outputs) {
    /*@ ghost \bigint rows = rowsOf(snapshot(table), inputs, outputs); @*/
    BigInteger total = rowTotal(table, inputs, outputs, 0);
    if (total.signum() <= 0) {
      return false;
    }
    /*@
    maintaining 1 <= x <= inputs && isChannel(rows, x, outputs);
    decreases inputs - x;
    @*/
    for (int x = 1; x < inputs; x++) {
      if (rowTotal(table, inputs, outputs, x).compareTo(total) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns 0 for a row with a negative weight. */
  /*@
  private normal_behavior
    requires \nonnullelements(table) && 0 <= x < inputs && outputs >= 0 && table.length == cell(inputs, outputs, 0);
    old \bigint row = at(rowsOf(snapshot(table), inputs, outputs), x);
    ensures \result.value > 0 ==> isSource(row, outputs) && sum(row, outputs) == \result.value;
  @*/
  private static /*@ pure @*/ BigInteger rowTotal(
      BigInteger[] table, int inputs, int outputs, int x) {
    /*@ ghost \bigint flat = snapshot(table); ghost \bigint all = rowsOf(flat, inputs, outputs); @*/
    /*@ ghost \bigint own = at(all, x); ghost boolean base = unfoldSum(own, 0); @*/
    BigInteger total = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= y <= outputs && total != null && total.value == sum(own, y);
    maintaining (\forall \bigint k; 0 <= k < y; at(own, k) >= 0);
    decreases outputs - y;
    @*/
    for (int y = 0; y < outputs; y++) {
      BigInteger weight = table[Cells.index(x, outputs, y, inputs)];
      /*@ ghost boolean same = entryIsCell(all, flat, inputs, outputs, x, y); assert weight.value == at(own, y); @*/
      if (weight.signum() < 0) {
        return BigInteger.valueOf(0);
      }
      /*@ ghost boolean step = unfoldSum(own, y + 1); @*/
      total = total.add(weight);
    }
    return total;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(table) && \nonnullelements(p) && \nonnullelements(q);
    requires table.length == cell(p.length, q.length, 0);
    old \bigint rows = rowsOf(snapshot(table), p.length, q.length);
    ensures \result ==> (\forall \bigint k; 0 <= k < q.length;
        at(snapshot(q), k) == received(rows, snapshot(p), k, p.length));
  @*/
  private static /*@ pure @*/ boolean arrives(BigInteger[] table, BigInteger[] p, BigInteger[] q) {
    /*@ ghost \bigint all = rowsOf(snapshot(table), p.length, q.length); @*/
    /*@ ghost \bigint ps = snapshot(p); ghost \bigint qs = snapshot(q); @*/
    /*@
    maintaining 0 <= y <= q.length && (\forall \bigint k; 0 <= k < y; at(qs, k) == received(all, ps, k, p.length));
    decreases q.length - y;
    @*/
    for (int y = 0; y < q.length; y++) {
      /*@ assert q[y].value == at(qs, y); @*/
      if (arrival(table, p, q.length, y).compareTo(q[y]) != 0) {
        return false;
      }
    }
    return true;
  }

  /*@
  private normal_behavior
    requires \nonnullelements(table) && \nonnullelements(p) && 0 <= y < outputs;
    requires table.length == cell(p.length, outputs, 0);
    old \bigint all = rowsOf(snapshot(table), p.length, outputs); old \bigint law = snapshot(p);
    ensures \result.value == received(all, law, y, p.length);
  @*/
  private static /*@ pure @*/ BigInteger arrival(
      BigInteger[] table, BigInteger[] p, int outputs, int y) {
    /*@ ghost \bigint flat = snapshot(table); ghost \bigint rows = rowsOf(flat, p.length, outputs); @*/
    /*@ ghost \bigint ps = snapshot(p); ghost boolean base = unfoldReceived(rows, ps, y, 0); @*/
    BigInteger total = BigInteger.valueOf(0);
    /*@
    maintaining 0 <= x <= p.length && total != null && total.value == received(rows, ps, y, x);
    decreases p.length - x;
    @*/
    for (int x = 0; x < p.length; x++) {
      /*@ assert p[x].value == at(ps, x); ghost boolean step = unfoldReceived(rows, ps, y, x + 1); @*/
      BigInteger weight = table[Cells.index(x, outputs, y, p.length)];
      /*@ ghost boolean same = entryIsCell(rows, flat, p.length, outputs, x, y); @*/
      /*@ assert weight.value == at(at(rows, x), y); @*/
      total = total.add(p[x].multiply(weight));
    }
    return total;
  }
}
