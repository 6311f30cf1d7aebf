package org.noiseless.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.noiseless.code.Code;
import org.noiseless.code.Codeword;

class DecipherabilityTestTest {
  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.integers()
        .between(2, 63)
        .withDistribution(RandomDistribution.uniform())
        .map(number -> Integer.toBinaryString(number).substring(1))
        .list()
        .ofMinSize(2)
        .ofMaxSize(8)
        .withSizeDistribution(RandomDistribution.uniform())
        .withoutEdgeCases();
  }

  @Property(seed = "1", tries = 1000)
  @Label("decipherability-test")
  @StatisticsReport(onFailureOnly = true)
  void decipherabilityTest(@ForAll("words") List<String> words) {
    List<Integer> symbols = IntStream.range(0, words.size()).boxed().toList();
    Code<Integer> code = Code.of(symbols, words.stream().map(w -> Codeword.parse(w, 2)).toList());
    Optional<Code.Ambiguity<Integer>> found = code.ambiguity();
    assertThat(found.isPresent()).isEqualTo(hasTwoRuns(words));
    if (found.isPresent()) {
      assertThat(found.get().first()).isNotEqualTo(found.get().second());
      assertThat(spell(words, found.get().first())).isEqualTo(spell(words, found.get().second()));
    } else {
      List<Integer> message =
          IntStream.range(0, 12).mapToObj(i -> i * i / 3 % words.size()).toList();
      assertThat(code.decode(spell(words, message))).isEqualTo(message);
    }
    Statistics.collect(
        found
            .map(pair -> pair.first().size() + pair.second().size() > 4 ? "long" : "short")
            .orElse(code.prefixClash().isEmpty() ? "prefix-free" : "needs lookahead"));
    Statistics.coverage(
        cover ->
            List.of("long", "short", "prefix-free", "needs lookahead")
                .forEach(kind -> cover.check(kind).count(n -> n >= 20)));
  }

  private static String spell(List<String> words, List<Integer> message) {
    return message.stream().map(words::get).collect(Collectors.joining());
  }

  /** What two readers still have to read of their current codewords. */
  private record Readers(String first, String second) {}

  /** Another method: two readers start on different words and read one digit at a time. */
  private static boolean hasTwoRuns(List<String> words) {
    Deque<Readers> open = new ArrayDeque<>();
    for (int i = 0; i < words.size(); i++) {
      for (int j = 0; j < i; j++) {
        open.add(new Readers(words.get(i), words.get(j)));
      }
    }
    Set<Readers> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Readers now = open.remove();
      if (now.first.isEmpty() && now.second.isEmpty()) {
        return true;
      } else if (!seen.add(now)) {
        continue;
      }
      if (now.first.isEmpty() || now.second.isEmpty()) {
        words.forEach(word -> open.add(new Readers(word, now.first + now.second)));
      } else if (now.first.charAt(0) == now.second.charAt(0)) {
        open.add(new Readers(now.first.substring(1), now.second.substring(1)));
      }
    }
    return false;
  }
}
