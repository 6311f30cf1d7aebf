package org.noiseless.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Weights;

class ParseTreeTest {
  private static List<String> words(ParseTree tree) {
    return IntStream.range(0, tree.leaves()).mapToObj(i -> text(tree.word(i))).toList();
  }

  private static List<String> splits(ParseTree tree) {
    return IntStream.range(0, tree.innerNodes()).mapToObj(i -> text(tree.split(i))).toList();
  }

  private static String text(int[] letters) {
    return Arrays.stream(letters).mapToObj(Integer::toString).collect(Collectors.joining());
  }

  @Test
  void wordsAreInLexicographicOrder() {
    ParseTree tree = ParseTree.tunstall(Weights.of(1, 6, 3), 3);
    assertEquals(3, tree.alphabetSize());
    assertEquals(List.of("", "1", "11"), splits(tree));
    assertEquals(List.of("0", "10", "110", "111", "112", "12", "2"), words(tree));
  }

  @Test
  void tiesGoToTheLowestLastLetterAndThenTheEarliestParent() {
    assertEquals(
        List.of("", "0", "1", "00", "10", "01", "11"),
        splits(ParseTree.tunstall(Weights.of(1, 1), 3)));
    assertEquals(List.of("", "2", "0"), splits(ParseTree.tunstall(Weights.of(1, 1, 2), 3)));
  }

  @Test
  void aDifferenceBeyondFloatingPointDecides() {
    BigInteger huge = BigInteger.TEN.pow(40);
    BigInteger[] weights = {huge, huge.add(BigInteger.ONE)};
    assertEquals(List.of("", "1", "0"), splits(ParseTree.tunstall(weights, 2)));
  }

  @Test
  void followingAWordLeadsToItsNumber() {
    ParseTree tree = ParseTree.tunstall(Weights.of(2, 5, 3), 5);
    for (int number = 0; number < tree.leaves(); number++) {
      int node = tree.root();
      for (int letter : tree.word(number)) {
        assertFalse(tree.isLeaf(node));
        node = tree.child(node, letter);
      }
      assertTrue(tree.isLeaf(node));
      assertEquals(number, tree.wordNumber(node));
    }
  }

  @Test
  void anAlphabetThatFillsTheBitsIsTheDictionary() {
    assertEquals(List.of("0", "1"), words(ParseTree.tunstall(Weights.of(9, 1), 1)));
    assertEquals(List.of("0", "1", "2", "3"), words(ParseTree.tunstall(Weights.of(4, 3, 2, 1), 2)));
  }

  @Test
  void indicesAreChecked() {
    ParseTree tree = ParseTree.tunstall(Weights.of(7, 3), 2);
    assertThrows(IndexOutOfBoundsException.class, () -> tree.child(0, 2));
    assertThrows(IndexOutOfBoundsException.class, () -> tree.child(Integer.MIN_VALUE, 0));
    assertThrows(IndexOutOfBoundsException.class, () -> tree.isLeaf(7));
    assertThrows(IndexOutOfBoundsException.class, () -> tree.wordNumber(2));
    assertThrows(IndexOutOfBoundsException.class, () -> tree.word(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> tree.split(3));
  }

  @Test
  void badInputIsNamed() {
    assertRefuses(
        () -> ParseTree.tunstall(Weights.of(1), 4),
        "a Tunstall code needs at least 2 symbols, not 1");
    assertRefuses(
        () -> ParseTree.tunstall(Weights.of(1, 0), 4), "every weight must be positive, not 0");
    assertRefuses(
        () -> ParseTree.tunstall(Weights.of(1, 1), 21),
        "the number of bits must be from 1 to 20, not 21");
    assertRefuses(
        () -> ParseTree.tunstall(Weights.of(1, 1, 1, 1), 1),
        "4 symbols need at least 2 bits, not 1");
    assertRefuses(
        () -> ParseTree.tunstall(Weights.of(1, 1, 1, 1, 1), 2),
        "5 symbols need at least 3 bits, not 2");
    assertRefuses(
        () -> ParseTree.tunstall(Weights.of(99, 1), 18),
        "these weights are too skewed or too large for an exact Tunstall tree of 18 bits;"
            + " the most they allow is 17");
  }

  @Test
  void theBudgetFollowsDepthAndSize() {
    // Depth 29 at 20 bits, and 29 * 141 is the last multiple below 2^12.
    BigInteger half = BigInteger.TWO.pow(139);
    assertEquals(20, ParseTree.maxBits(new BigInteger[] {half, half}));
    assertEquals(19, ParseTree.maxBits(new BigInteger[] {half.shiftLeft(1), half.shiftLeft(1)}));
    // One long branch: the depth is the number of splits, 2047.
    assertEquals(11, ParseTree.maxBits(Weights.of(1L << 40, 1)));
  }

  @Test
  void theLargestWeightsLeaveOneBitOrNone() {
    BigInteger[] large = {BigInteger.ONE.shiftLeft(1 << 21), BigInteger.ONE};
    assertEquals(List.of("0", "1"), words(ParseTree.tunstall(large, ParseTree.maxBits(large))));
    assertEquals(0, ParseTree.maxBits(new BigInteger[] {large[0].shiftLeft(1 << 21), large[1]}));
  }
}
