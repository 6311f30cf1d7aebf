package org.noiseless.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AlphabetTest {
  /** "Aa" and "BB" have one hash, and so do all words of one length that are made of them. */
  private static String colliding(int number) {
    return Integer.toBinaryString(number).replace("0", "Aa").replace("1", "BB");
  }

  @Property(seed = "1", tries = 100)
  void positionsAreThoseOfALinearSearch(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 80) int size) {
    List<String> symbols =
        new Random(seed).ints(size, 0, 100).distinct().mapToObj(AlphabetTest::colliding).toList();
    Alphabet<String> alphabet = Alphabet.of(symbols);
    assertThat(alphabet.symbols()).isEqualTo(symbols);
    for (int number = 0; number < 100; number++) {
      assertThat(alphabet.indexOf(colliding(number))).isEqualTo(symbols.indexOf(colliding(number)));
    }
  }

  @Test
  void aRepeatIsFoundAmongEqualHashes() {
    List<String> symbols = IntStream.range(32, 64).mapToObj(AlphabetTest::colliding).toList();
    for (String repeated : symbols) {
      List<String> longer = new ArrayList<>(symbols);
      longer.add(repeated);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Alphabet.of(longer))
          .withMessage("the symbol '" + repeated + "' is repeated");
    }
  }

  @Test
  void equalListsOfAnyKindAreOneSymbol() {
    Alphabet<List<Integer>> alphabet = Alphabet.of(List.of(List.of(0, 31), List.of(1, 0)));
    assertThat(alphabet.indexOf(new LinkedList<>(List.of(1, 0)))).isEqualTo(1);
    assertThat(alphabet.indexOf(List.of(0, 1, 0))).isEqualTo(-1);
  }

  @Test
  void aGridOfOutcomesIsIndexedWithoutComparingThem() {
    AtomicInteger comparisons = new AtomicInteger();
    record Value(int number, AtomicInteger comparisons) {
      @Override
      public boolean equals(Object other) {
        comparisons.incrementAndGet();
        return other instanceof Value that && number == that.number;
      }

      @Override
      public int hashCode() {
        return number;
      }
    }
    List<List<Value>> grid =
        IntStream.range(0, 10_000)
            .mapToObj(
                i -> List.of(new Value(i / 100, comparisons), new Value(i % 100, comparisons)))
            .toList();
    assertThat(Alphabet.of(grid).size()).isEqualTo(10_000);
    assertThat(comparisons).hasValueLessThan(100);
  }

  @Test
  void anAlphabetsOwnSymbolsGiveItBackAndNeverChange() {
    List<String> given = new ArrayList<>(List.of("a", "b"));
    Alphabet<String> alphabet = Alphabet.of(given);
    given.set(0, "c");
    assertThat(Alphabet.of(alphabet.symbols())).isSameAs(alphabet);
    assertThat(Alphabet.of(alphabet.symbols().subList(1, 2)).indexOf("b")).isZero();
    assertThatThrownBy(() -> alphabet.symbols().set(0, "c"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(alphabet.symbols()).containsExactly("a", "b");
  }
}
