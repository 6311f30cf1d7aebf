package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.noiseless.code.Digits;
import org.noiseless.testing.TextCode;

class CodingTreeTest {
  @Property(seed = "1", tries = 200)
  @Label("coding-tree")
  void codingTree(@ForAll("any") TextCode code) {
    List<String> words = code.words();
    boolean prefixFree = code.book().prefixClash().isEmpty();
    List<String> innerNodes =
        words.stream()
            .flatMap(
                word -> IntStream.range(0, word.length()).mapToObj(end -> word.substring(0, end)))
            .toList();
    assertEquals(prefixFree, allDiffer(words) && Collections.disjoint(words, innerNodes));
    assertEquals(
        prefixFree,
        allDiffer(words.stream().flatMap(word -> leavesBelow(word, code.radix())).toList()));

    List<String> block =
        words.stream().flatMap(word -> leavesBelow(word, code.radix())).distinct().toList();
    assertEquals(Optional.empty(), new TextCode(block, code.radix()).book().prefixClash());
    List<String> comma = words.stream().distinct().map(word -> word + code.radix()).toList();
    assertEquals(Optional.empty(), new TextCode(comma, code.radix() + 1).book().prefixClash());

    if (code.isDecipherable()) {
      int n = words.size();
      List<String> pairs =
          IntStream.range(0, n * n)
              .mapToObj(
                  k -> Digits.format(code.book().encode(new int[] {k / n, k % n}), code.radix()))
              .toList();
      assertTrue(new TextCode(pairs, code.radix()).isDecipherable());
    }
    Statistics.label("prefix-free")
        .collect(prefixFree)
        .coverage(
            cases -> {
              cases.check(true).count(count -> count >= 10);
              cases.check(false).count(count -> count >= 10);
            });
  }

  private static boolean allDiffer(List<String> words) {
    return words.stream().distinct().count() == words.size();
  }

  private static Stream<String> leavesBelow(String node, int radix) {
    return node.length() == 4
        ? Stream.of(node)
        : IntStream.range(0, radix).boxed().flatMap(digit -> leavesBelow(node + digit, radix));
  }

  @Provide
  Arbitrary<TextCode> any() {
    return TextCode.any();
  }
}
