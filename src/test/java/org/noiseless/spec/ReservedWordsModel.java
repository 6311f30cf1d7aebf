package org.noiseless.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Codewords as text, in which a reserved word repeats the greatest digit. */
final class ReservedWordsModel extends Model {
  ReservedWordsModel() {
    define("avoidsAllOnes", ReservedWordsModel::avoidsAllOnes);
  }

  @Override
  Values draw(Random random) {
    int radix = random.nextInt(2, 4);
    long[] lengths = draw(random, 3, 1, 3);
    return new Values()
        .set("radix", radix)
        .sequence("l", lengths)
        .sequence(
            "v",
            LongStream.of(lengths).map(l -> random.nextLong(SumsModel.power(radix, l))).toArray())
        .set("n", random.nextInt(1, 4))
        .set("limit", random.nextInt(2, 4));
  }

  private static boolean avoidsAllOnes(Values given) {
    int radix = given.size("radix");
    within(radix >= 2 && given.integer("n") >= 0);
    List<String> words = new ArrayList<>();
    for (int k = 0; k < given.size("n"); k++) {
      long length = given.entry("l", k);
      String digits = Long.toString(given.entry("v", k), radix);
      if (digits.startsWith("-") || digits.length() > length || length > given.integer("limit")) {
        return false;
      }
      words.add("0".repeat((int) length - digits.length()) + digits);
    }
    return words.stream()
        .allMatch(
            word ->
                !word.matches((radix - 1) + "+")
                    && words.stream().filter(word::startsWith).count() == 1);
  }
}
