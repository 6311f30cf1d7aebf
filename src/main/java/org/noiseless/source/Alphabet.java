package org.noiseless.source;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.noiseless.exact.Limits;

/**
 * Distinct symbols in a fixed order, with a quick way from a symbol to its position.
 *
 * @param <S> the symbol type, which needs {@code equals} and {@code hashCode}
 */
public final class Alphabet<S> {
  private final List<S> symbols;
  private final ToIntFunction<S> positions;

  private Alphabet(List<S> symbols, ToIntFunction<S> positions) {
    this.symbols = new Symbols<>(symbols, this);
    this.positions = positions;
  }

  /**
   * Returns the alphabet of these symbols. That of an alphabet's own {@link #symbols} is itself.
   *
   * @throws IllegalArgumentException if one is repeated, or there are none or too many
   */
  public static <S> Alphabet<S> of(List<S> symbols) {
    if (symbols instanceof Symbols<S> known) {
      return known.alphabet;
    }
    Limits.checkSymbols(symbols.size());
    Positions<S> positions = new Positions<>(symbols.size());
    int next = 0;
    for (S symbol : symbols) {
      if (positions.add(Objects.requireNonNull(symbol)) != next++) {
        throw new IllegalArgumentException("the symbol '" + symbol + "' is repeated");
      }
    }
    return new Alphabet<>(positions.symbols(), positions::find);
  }

  /** Returns the symbols in order. */
  public List<S> symbols() {
    return symbols;
  }

  /** Returns the number of symbols. */
  public int size() {
    return symbols.size();
  }

  /** Returns the position of a symbol, from 0, or -1 if it is not in this alphabet. */
  public int indexOf(S symbol) {
    return positions.applyAsInt(symbol);
  }

  /** A block's position is its symbols read as digits, so no block needs to be stored. */
  Alphabet<List<S>> blocks(int n) {
    int[] placeValues = new int[n];
    int count = 1;
    for (int place = n - 1; place >= 0; place--) {
      placeValues[place] = count;
      count *= size();
    }
    IntFunction<List<S>> block =
        index -> new Computed<>(n, place -> symbols.get(index / placeValues[place] % size()));
    return new Alphabet<>(
        new Computed<>(count, block), letters -> letters.size() == n ? blockIndex(letters) : -1);
  }

  private int blockIndex(List<S> letters) {
    int index = 0;
    for (S letter : letters) {
      int digit = indexOf(letter);
      if (digit == -1) {
        return -1;
      }
      index = index * size() + digit;
    }
    return index;
  }

  /** Leads back to its alphabet, so that a table, its weights and its code share one index. */
  private static final class Symbols<S> extends Computed<S> {
    private final Alphabet<S> alphabet;

    Symbols(List<S> symbols, Alphabet<S> alphabet) {
      super(symbols.size(), symbols::get);
      this.alphabet = alphabet;
    }
  }

  /** A list whose entries are worked out when asked for. */
  private static class Computed<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> entries;

    Computed(int size, IntFunction<T> entries) {
      this.size = size;
      this.entries = entries;
    }

    @Override
    public T get(int index) {
      return entries.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
