package org.noiseless.format.container;

import static org.noiseless.format.container.BitWriter.bitLength;

import java.math.BigInteger;
import java.util.Arrays;
import org.noiseless.code.ParseTree;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;

/** The shape of a parse tree, and then the numbers of the words, each in as many bits. */
final class TunstallMethod extends Method {
  /** Staying this far below the most that the counts allow keeps a tree quick to build. */
  private static final int SPARE_BITS = 4;

  private final int chosenBits;

  TunstallMethod(int chosenBits) {
    super(2, "tunstall");
    this.chosenBits = chosenBits;
  }

  @Override
  Spent encode(Chunk chunk, BitWriter out) {
    int bits = bits(chunk);
    ParseTree tree = ParseTree.tunstall(chunk.weights(), bits);
    StoredTree.write(tree, out);
    int first = out.position();
    int node = tree.root();
    for (int at = 0; at < chunk.length() || node != tree.root(); at++) {
      node = tree.child(node, at < chunk.length() ? chunk.letterAt(at) : 0);
      if (tree.isLeaf(node)) {
        out.write(tree.wordNumber(node), bits);
        node = tree.root();
      }
    }
    return new Spent(out.position() - first, () -> bits * mostWords(chunk, tree));
  }

  /** There are always enough bits for a second split, without which the bound says nothing. */
  private int bits(Chunk chunk) {
    int most = ParseTree.maxBits(chunk.weights());
    int wanted =
        chosenBits == AUTOMATIC
            ? Math.min(most - SPARE_BITS, bitLength(chunk.length()) - 1)
            : Math.min(most, chosenBits);
    return Math.max(wanted, bitLength(chunk.alphabetSize() - 1) + 1);
  }

  /**
   * No word is more probable than the last one split, so each whole word takes at least that one's
   * share of the chunk's information. One more word may be unfinished.
   */
  private static long mostWords(Chunk chunk, ParseTree tree) {
    BigInteger[] weights = chunk.weights();
    Information share =
        Information.sum(
            Arrays.stream(tree.split(tree.innerNodes() - 1))
                .mapToObj(letter -> Rational.of(chunk.length(), weights[letter].longValue()))
                .map(Information::log)
                .toList());
    Information whole = chunk.information();
    long words = whole.bits().dividedBy(share.bits()).enclose(0).high().longValue();
    while (share.times(Rational.of(words)).compareTo(whole) > 0) {
      words--;
    }
    return words + 1;
  }

  @Override
  void decode(BitReader in, int[] values, byte[] out) {
    StoredTree tree = new StoredTree(in, values);
    int bits = bitLength(tree.leaves() - 1);
    for (int at = 0; at < out.length; ) {
      at = tree.spell(in.read(bits), out, at);
    }
  }
}
