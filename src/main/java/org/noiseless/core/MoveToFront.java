package org.noiseless.core;

/** A move-to-front list kept as time stamps. */
public final class MoveToFront {
  private MoveToFront() {}

  public static void start(int[] stamp, int[] owner) {
    for (int block = 0; block < stamp.length; block++) {
      stamp[block] = stamp.length - 1 - block;
      owner[stamp.length - 1 - block] = block;
    }
  }

  public static int encode(
      int[] stamp, int[] owner, int[] fine, int[] mid, int[] coarse, int block) {
    int old = stamp[block];
    int rank = stamp.length - old + fine[old] + mid[old / 256] + coarse[old / 65536];
    int end = owner.length;
    int now = stamp.length + fine[end] + mid[end / 256] + coarse[end / 65536];
    owner[old] = -1;
    owner[now] = block;
    stamp[block] = now;
    for (int i = old + 1; i < Math.min(fine.length, old / 256 * 256 + 256); i++) {
      fine[i]++;
    }
    for (int i = old / 256 + 1; i < Math.min(mid.length, old / 65536 * 256 + 256); i++) {
      mid[i]++;
    }
    for (int i = old / 65536 + 1; i < coarse.length; i++) {
      coarse[i]++;
    }
    if (now + 1 == end) {
      int next = 0;
      for (int t = 0; t < end; t++) {
        if (owner[t] >= 0) {
          owner[next] = owner[t];
          stamp[owner[t]] = next++;
        }
      }
      java.util.Arrays.fill(fine, 0);
      java.util.Arrays.fill(mid, 0);
      java.util.Arrays.fill(coarse, 0);
    }
    return rank;
  }

  public static int decode(
      int[] stamp, int[] owner, int[] fine, int[] mid, int[] coarse, int rank) {
    int low = 0;
    int high = owner.length;
    while (high - low > 1) {
      int t = (low + high) / 2;
      if (stamp.length - t + fine[t] + mid[t / 256] + coarse[t / 65536] >= rank) {
        low = t;
      } else {
        high = t;
      }
    }
    int block = owner[low];
    encode(stamp, owner, fine, mid, coarse, block);
    return block;
  }
}
