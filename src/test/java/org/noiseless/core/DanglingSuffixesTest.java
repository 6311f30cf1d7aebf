package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.TextCode;

class DanglingSuffixesTest {
  @Provide
  Arbitrary<TextCode> codes() {
    return TextCode.any();
  }

  @Property(seed = "1", tries = 500)
  void theDanglingSuffixesAreAcceptedExactlyForADecipherableCode(@ForAll("codes") TextCode code) {
    List<String> set = dangling(code.words());
    assertThat(new Certificate(code, set).isAccepted()).isEqualTo(code.isDecipherable());
    for (String missing : set) {
      List<String> fewer = set.stream().filter(word -> !word.equals(missing)).toList();
      assertThat(new Certificate(code, fewer).isAccepted()).isFalse();
    }
  }

  @Test
  void aChangedCertificateIsAcceptedOnlyIfItIsStillRight() {
    for (TextCode code :
        List.of(
            TextCode.of(2, "0"),
            TextCode.of(2, "01", "0"),
            TextCode.of(2, "1", "10"),
            TextCode.of(2, "0", "10", "11"),
            TextCode.of(2, "0", "01", "110"),
            TextCode.of(2, "1", "100", "10", "000"),
            TextCode.of(2, "00", "10", "001", "101", "011", "0111", "1111"),
            TextCode.of(3, "1", "12", "120", "200", "22", "00"))) {
      Certificate certificate = new Certificate(code, dangling(code.words()));
      assertThat(certificate.isAccepted()).as("%s", code).isEqualTo(code.isDecipherable());
      for (int[] array : certificate.arrays()) {
        for (int k = 0; k < array.length; k++) {
          int kept = array[k];
          for (int entry = -2; entry <= certificate.text.length + 1; entry++) {
            array[k] = entry;
            assertThat(certificate.isAccepted())
                .as("%s with entry %d of %s", code, k, Arrays.toString(array))
                .isEqualTo(certificate.isRight());
          }
          array[k] = kept;
        }
      }
    }
  }

  @Test
  void theArraysMustHaveMatchingSizes() {
    for (int change : new int[] {-1, 1}) {
      assertRejected(c -> c.order = resized(c.order, change));
      assertRejected(c -> c.text = resized(c.text, change));
      assertRejected(c -> c.starts = resized(c.starts, change));
      assertRejected(c -> c.ends = resized(c.ends, change));
      assertRejected(c -> c.links = resized(c.links, change));
      assertRejected(c -> c.members = resized(c.members, change));
    }
    assertRejected(
        c -> {
          c.starts = resized(c.starts, -2);
          c.ends = resized(c.ends, -2);
          c.links = resized(c.links, -2);
        });
  }

  @Test
  void aLargerSetWillDoIfItIsClosedToo() {
    TextCode code = TextCode.of(2, "00", "001", "110");
    assertThat(new Certificate(code, List.of("1", "10", "01")).isAccepted()).isTrue();
    assertThat(new Certificate(code, List.of("1", "10", "0")).isAccepted()).isFalse();
    assertThat(new Certificate(code, List.of("1", "10", "0", "01")).isAccepted()).isTrue();
    assertThat(new Certificate(code, List.of("1", "10", "110")).isAccepted()).isFalse();
  }

  @Test
  void everyDigitOfALongCodewordCounts() {
    for (int radix : new int[] {2, 3, 10}) {
      TextCode code = TextCode.of(radix, "1", "1" + "011".repeat(50) + "0");
      Certificate certificate = new Certificate(code, dangling(code.words()));
      assertThat(certificate.isAccepted()).isTrue();
      for (int k = 0; k < certificate.ends[1]; k++) {
        certificate.text[k] ^= 1;
        assertThat(certificate.isAccepted()).isFalse();
        certificate.text[k] ^= 1;
      }
    }
  }

  @Test
  void codewordsOutOfOrderAreRejectedThoughTheirLinksAreRight() {
    Certificate certificate = new Certificate(TextCode.of(2, "0", "1"), List.of());
    assertThat(certificate.isAccepted()).isTrue();
    certificate.order = new int[] {1, 0};
    certificate.text = new int[] {1, 0};
    assertThat(certificate.isAccepted()).isFalse();
  }

  @Test
  void aSpanWithTheRightValueMustAlsoHaveTheRightLength() {
    Certificate certificate = new Certificate(TextCode.of(2, "01"), List.of());
    assertThat(certificate.isAccepted()).isTrue();
    certificate.starts[0] = 1;
    assertThat(certificate.isAccepted()).isFalse();
  }

  @Test
  void aMemberIsNotLinkedToAnotherMember() {
    Certificate certificate = new Certificate(TextCode.of(3, "0", "01", "02"), List.of("1", "2"));
    assertThat(certificate.isAccepted()).isTrue();
    certificate.links[4] = 3;
    assertThat(certificate.isAccepted()).isFalse();
  }

  private static void assertRejected(Consumer<Certificate> change) {
    Certificate certificate = new Certificate(TextCode.of(2, "0", "01"), List.of("1"));
    assertThat(certificate.isAccepted()).isTrue();
    change.accept(certificate);
    assertThat(certificate.isAccepted()).isFalse();
  }

  private static int[] resized(int[] array, int change) {
    return Arrays.copyOf(array, array.length + change);
  }

  /** Returns the dangling suffixes other than the empty word. */
  private static List<String> dangling(List<String> code) {
    List<String> words = new ArrayList<>(code);
    List<String> set = new ArrayList<>();
    for (int k = 0; k < words.size(); k++) {
      for (String codeword : code) {
        String shorter = codeword.length() < words.get(k).length() ? codeword : words.get(k);
        String longer = codeword.length() < words.get(k).length() ? words.get(k) : codeword;
        String rest = longer.substring(shorter.length());
        if (longer.startsWith(shorter) && !rest.isEmpty() && !set.contains(rest)) {
          set.add(rest);
          words.add(rest);
        }
      }
    }
    return set;
  }

  /** A certificate made and judged with strings. Each member has its own digits in the text. */
  private static final class Certificate {
    private final TextCode code;
    private final int size;
    int[] order;
    int[] text;
    int[] starts;
    int[] ends;
    int[] links;
    int[] members;

    Certificate(TextCode code, List<String> set) {
      this.code = code;
      size = code.words().size();
      order =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparing(code.words()::get))
              .mapToInt(Integer::intValue)
              .toArray();
      List<String> spans = new ArrayList<>(code.words().stream().sorted().toList());
      spans.addAll(set);
      text = String.join("", spans).chars().map(digit -> digit - '0').toArray();
      starts = new int[spans.size()];
      ends = new int[spans.size()];
      members = new int[text.length];
      for (int k = 0; k < spans.size(); k++) {
        starts[k] = k == 0 ? 0 : ends[k - 1];
        ends[k] = starts[k] + spans.get(k).length();
        for (int from = starts[k]; from < ends[k]; from++) {
          int member = set.indexOf(spans.get(k).substring(from - starts[k]));
          members[from] = member == -1 ? -1 : size + member;
        }
      }
      links = IntStream.range(0, spans.size()).map(k -> link(spans, k)).toArray();
    }

    List<int[]> arrays() {
      return List.of(order, text, starts, ends, links, members);
    }

    boolean isAccepted() {
      BigInteger[] values =
          code.words().stream()
              .map(w -> new BigInteger(w, code.radix()))
              .toArray(BigInteger[]::new);
      return DanglingSuffixes.showDecipherable(
          code.lengths(), values, code.radix(), order, text, starts, ends, links, members);
    }

    boolean isRight() {
      if (!Arrays.stream(text).allMatch(digit -> digit >= 0 && digit < code.radix())
          || !Arrays.stream(order).allMatch(symbol -> symbol >= 0 && symbol < size)
          || !indices()
              .allMatch(k -> 0 <= starts[k] && starts[k] < ends[k] && ends[k] <= text.length)) {
        return false;
      }
      List<String> spans =
          indices()
              .mapToObj(
                  k ->
                      Arrays.stream(text, starts[k], ends[k])
                          .mapToObj(Integer::toString)
                          .collect(Collectors.joining()))
              .toList();
      List<String> sorted = code.words().stream().sorted().distinct().toList();
      return spans.subList(0, size).equals(sorted)
          && Arrays.stream(order).mapToObj(code.words()::get).toList().equals(sorted)
          && indices().allMatch(k -> links[k] == link(spans, k))
          && indices().allMatch(a -> indices().allMatch(b -> keepsRule(spans, a, b)));
    }

    private IntStream indices() {
      return IntStream.range(0, starts.length);
    }

    private int link(List<String> spans, int k) {
      String word = spans.get(k);
      return IntStream.range(0, Math.min(k, size))
          .filter(j -> k < size ? word.startsWith(spans.get(j)) : spans.get(j).compareTo(word) < 0)
          .max()
          .orElse(-1);
    }

    private boolean keepsRule(List<String> spans, int a, int b) {
      if (a == b || Math.min(a, b) >= size || !spans.get(b).startsWith(spans.get(a))) {
        return true;
      }
      String rest = spans.get(b).substring(spans.get(a).length());
      int member = rest.isEmpty() ? -1 : members[ends[b] - rest.length()];
      return member >= size && member < spans.size() && spans.get(member).equals(rest);
    }
  }
}
