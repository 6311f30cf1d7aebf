package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simpler values, the boldest first. Each is built only when it is tried. */
final class Candidates<T> {
  private final List<Supplier<T>> all = new ArrayList<>();

  /** Returns the integers from {@code least} that lie below a value, by halving the distance. */
  static Candidates<BigInteger> below(BigInteger value, int least) {
    Candidates<BigInteger> lower = new Candidates<>();
    BigInteger distance = value.subtract(BigInteger.valueOf(least)).max(BigInteger.ZERO);
    IntStream.range(0, distance.bitLength())
        .forEach(shift -> lower.add(() -> value.subtract(distance.shiftRight(shift))));
    return lower;
  }

  static Candidates<Integer> below(int value, int least) {
    return new Candidates<Integer>()
        .add(below(BigInteger.valueOf(value), least), BigInteger::intValue);
  }

  /** Returns the list without a run of its entries, the longest runs first. */
  static <E> Candidates<List<E>> shorter(List<E> list) {
    Candidates<List<E>> shorter = new Candidates<>();
    for (int run = list.size() / 2; run > 0; run /= 2) {
      for (int start = 0; start < list.size(); start += run) {
        List<E> head = list.subList(0, start);
        List<E> tail = list.subList(Math.min(start + run, list.size()), list.size());
        shorter.add(() -> Stream.concat(head.stream(), tail.stream()).toList());
      }
    }
    return shorter;
  }

  /** Returns the list sorted, and then with one entry made simpler. */
  static <E extends Comparable<E>> Candidates<List<E>> entrywise(
      List<E> list, Function<E, Candidates<E>> simpler) {
    Candidates<List<E>> changed = new Candidates<>();
    changed.add(() -> list.stream().sorted().toList());
    IntStream.range(0, list.size())
        .forEach(i -> changed.add(simpler.apply(list.get(i)), entry -> replaced(list, i, entry)));
    return changed;
  }

  Candidates<T> add(Supplier<T> candidate) {
    all.add(candidate);
    return this;
  }

  <U> Candidates<T> add(Candidates<U> parts, Function<U, T> whole) {
    parts.all.forEach(part -> add(() -> whole.apply(part.get())));
    return this;
  }

  int size() {
    return all.size();
  }

  T get(int index) {
    return all.get(index).get();
  }

  private static <E> List<E> replaced(List<E> list, int index, E entry) {
    List<E> copy = new ArrayList<>(list);
    copy.set(index, entry);
    return copy;
  }
}
