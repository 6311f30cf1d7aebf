package org.noiseless.format.container;

import static org.noiseless.format.container.BitReader.require;

import org.noiseless.code.ParseTree;

/**
 * A complete tree as a container holds it: the number of inner nodes, and for each but the root, in
 * preorder, one more than the number of leaves since the one before.
 */
final class StoredTree {
  private static final int COUNT_BITS = 20;
  private static final int NEVER = -1;

  // An edge is its parent's number times 256, plus its byte value.
  private final int[] edgeToLeaf;
  private final int[] edgeToInner;
  private final int[] childDepths;

  static void write(ParseTree tree, BitWriter out) {
    out.write(tree.innerNodes(), COUNT_BITS);
    int[] stack = new int[tree.leaves()];
    int height = 0;
    int gap = 1;
    stack[height++] = tree.root();
    while (height > 0) {
      int node = stack[--height];
      if (tree.isLeaf(node)) {
        gap++;
        continue;
      }
      if (node != tree.root()) {
        out.writeDelta(gap);
      }
      gap = 1;
      for (int letter = tree.alphabetSize() - 1; letter >= 0; letter--) {
        stack[height++] = tree.child(node, letter);
      }
    }
  }

  StoredTree(BitReader in, int[] values) {
    int innerNodes = in.read(COUNT_BITS);
    int leaves = 1 + innerNodes * (values.length - 1);
    require(innerNodes > 0 && leaves <= 1 << COUNT_BITS, "its tree has an impossible size");
    edgeToLeaf = new int[leaves];
    edgeToInner = new int[innerNodes];
    childDepths = new int[innerNodes];
    int[] stack = new int[leaves];
    int height = 1; // The root, whose edge is never read.
    int made = 0;
    int words = 0;
    int gap = 1;
    while (height > 0) {
      int edge = stack[--height];
      if (--gap != 0) {
        edgeToLeaf[words++] = edge;
        continue;
      }
      edgeToInner[made] = edge;
      childDepths[made] = childDepths[edge >>> 8] + 1;
      for (int letter = values.length - 1; letter >= 0; letter--) {
        stack[height++] = made << 8 | values[letter];
      }
      gap = ++made < innerNodes ? in.readDelta() : NEVER;
    }
    require(made == innerNodes, "its tree ends too soon");
  }

  int leaves() {
    return edgeToLeaf.length;
  }

  /** Writes as much of a word as fits, and returns where the next one starts. */
  int spell(int number, byte[] out, int from) {
    require(number < leaves(), "a word is not in its dictionary");
    int edge = edgeToLeaf[number];
    int end = from + childDepths[edge >>> 8];
    for (int at = end - 1; at >= from; at--) {
      if (at < out.length) {
        out[at] = (byte) edge;
      }
      edge = edgeToInner[edge >>> 8];
    }
    return end;
  }
}
