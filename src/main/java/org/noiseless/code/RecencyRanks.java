package org.noiseless.code;

import org.noiseless.core.MoveToFront;
import org.noiseless.core.Tally;
import org.noiseless.exact.Limits;

/**
 * A move-to-front list of the blocks 0 to K − 1, which start in that order. A block's rank is its
 * place in the list, from 1; coding a block moves it to the front. With K = 4, the blocks 2, 2, 0,
 * 2 have the ranks 3, 1, 2, 2.
 *
 * <p>An instance is the state of one stream, so it changes with every call and is not thread-safe.
 * Encode with one instance and decode with another. It takes about 14 bytes for each possible
 * block, however long the stream.
 */
public final class RecencyRanks {
  /** The most possible blocks. */
  public static final int MAX_BLOCKS = 1 << 24;

  private final int[] stamp;
  private final int[] fine;
  private final int[] mid;
  private final int[] coarse;

  // The block that took each stamp. It only speeds up decoding: core checks each guess made from
  // it.
  private final int[] owner;
  private int newestStamp;

  /**
   * Starts a stream over the given number of possible blocks.
   *
   * @throws IllegalArgumentException unless that number is from 1 to {@link #MAX_BLOCKS}
   */
  public RecencyRanks(int possibleBlocks) {
    Limits.checkRange("the number of possible blocks", possibleBlocks, 1, MAX_BLOCKS);
    int stamps = possibleBlocks + possibleBlocks / 4 + 256;
    stamp = new int[possibleBlocks];
    owner = new int[stamps];
    fine = new int[stamps + 1];
    mid = new int[stamps / 256 + 1];
    coarse = new int[stamps / 65536 + 1];
    MoveToFront.start(stamp, fine, mid, coarse);
    noteAllOwners();
    newestStamp = stamp[0];
  }

  /**
   * Returns the block's rank, from 1 to K, and moves the block to the front.
   *
   * @throws IllegalArgumentException unless the block is from 0 to K − 1
   */
  public int encode(int block) {
    Limits.checkRange("a block", block, 0, stamp.length - 1);
    int rank = MoveToFront.encode(stamp, fine, mid, coarse, block);
    noteOwner(block);
    return rank;
  }

  /**
   * Returns the block that has this rank, and moves it to the front.
   *
   * @throws IllegalArgumentException unless the rank is from 1 to K
   */
  public int decode(int rank) {
    Limits.checkRange("a rank", rank, 1, stamp.length);
    int block = MoveToFront.decode(stamp, fine, mid, coarse, rank, guess(rank));
    noteOwner(block);
    return block;
  }

  /** Bisects for the last stamp that has K − rank blocks below it, and returns its owner. */
  int guess(int rank) {
    int low = 0;
    int high = newestStamp + 1;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (middle - Tally.count(fine, mid, coarse, middle) <= stamp.length - rank) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return owner[low];
  }

  private void noteOwner(int block) {
    if (stamp[block] == newestStamp + 1) {
      owner[stamp[block]] = block;
    } else {
      noteAllOwners(); // The stamps ran out, and all were renumbered.
    }
    newestStamp = stamp[block];
  }

  private void noteAllOwners() {
    for (int block = 0; block < stamp.length; block++) {
      owner[stamp[block]] = block;
    }
  }
}
