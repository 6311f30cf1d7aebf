package org.noiseless.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Numbers distinct symbols from 0, in order of first appearance. The hash table is held in arrays,
 * because a map's two objects for each of a million symbols keep the garbage collector busy.
 */
final class Positions<S> {
  private static final int ABSENT = -1;
  private static final int GOLDEN_RATIO = 0x9e3779b1;

  /** Past this many in one bucket, symbols go to a map, which copes with equal hashes. */
  private static final int BUCKET_SIZE = 8;

  private final List<S> symbols;
  private final int[] hashes;
  private final int[] latestInBucket;
  private final int[] earlierInBucket;
  private final byte[] bucketSizes;
  private final Map<S, Integer> crowdedOut = new HashMap<>();

  /** Makes room for at most this many symbols. */
  Positions(int capacity) {
    symbols = new ArrayList<>(capacity);
    hashes = new int[capacity];
    earlierInBucket = new int[capacity];
    latestInBucket = new int[2 * Integer.highestOneBit(capacity)];
    bucketSizes = new byte[latestInBucket.length];
  }

  List<S> symbols() {
    return symbols;
  }

  /** Returns the position of a symbol, and gives a new one the next. */
  int add(S symbol) {
    int hash = hash(symbol);
    int known = find(symbol, hash);
    if (known != ABSENT) {
      return known;
    }
    int position = symbols.size();
    int bucket = bucketOf(hash);
    symbols.add(symbol);
    if (bucketSizes[bucket] == BUCKET_SIZE) {
      crowdedOut.put(symbol, position);
    } else {
      hashes[position] = hash;
      earlierInBucket[position] = latestInBucket[bucket];
      latestInBucket[bucket] = position;
      bucketSizes[bucket]++;
    }
    return position;
  }

  /** Returns the position of a symbol, or -1. */
  int find(S symbol) {
    return find(symbol, hash(symbol));
  }

  private int find(S symbol, int hash) {
    int bucket = bucketOf(hash);
    int position = latestInBucket[bucket];
    for (int left = bucketSizes[bucket]; left > 0; left--) {
      if (hashes[position] == hash && symbols.get(position).equals(symbol)) {
        return position;
      }
      position = earlierInBucket[position];
    }
    return crowdedOut.getOrDefault(symbol, ABSENT);
  }

  private int bucketOf(int hash) {
    return (hash ^ hash >>> Short.SIZE) & (bucketSizes.length - 1);
  }

  /** A list's own hash is 31 x + y, which many outcomes of a grid have in common. */
  private static int hash(Object symbol) {
    if (!(symbol instanceof List<?> items)) {
      return Objects.hashCode(symbol);
    }
    int hash = 0;
    for (Object item : items) {
      hash = hash * GOLDEN_RATIO + Objects.hashCode(item);
    }
    return hash;
  }
}
