package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Digits;
import org.noiseless.testing.TextCode;

class PrefixDecodesTest {
  @Property(seed = "1", tries = 100)
  @Label("prefix-decodes")
  void prefixDecodes(@ForAll("prefixFree") TextCode code, @ForAll long seed) {
    Random random = new Random(seed);
    int[] message = random.ints(random.nextInt(12), 0, code.words().size()).toArray();
    String text = Arrays.stream(message).mapToObj(code.words()::get).collect(Collectors.joining());
    int[] digits = text.chars().map(digit -> Character.digit(digit, code.radix())).toArray();
    assertArrayEquals(digits, code.book().encode(message));
    assertArrayEquals(message, code.book().decode(digits));
  }

  @Test
  void aDecoderMustClearItsBuffer() {
    TextCode code = TextCode.of(2, "0", "10", "11");
    String digits = "010";
    List<String> withoutClearing =
        IntStream.rangeClosed(1, digits.length())
            .mapToObj(end -> digits.substring(0, end))
            .filter(code.words()::contains)
            .toList();
    assertEquals(List.of("0"), withoutClearing);
    assertArrayEquals(new int[] {0, 1}, code.book().decode(Digits.parse(digits, 2)));
  }

  @Provide
  Arbitrary<TextCode> prefixFree() {
    return TextCode.prefixFree();
  }
}
