package org.noiseless.spec;

import java.util.Random;

/** The two words as text, compared digit by digit. */
final class SiblingsModel extends Model {
  SiblingsModel() {
    define("areSiblings", SiblingsModel::areSiblings);
  }

  @Override
  Values draw(Random random) {
    int radix = random.nextInt(2, 4);
    return new Values()
        .set("radix", radix)
        .set("i", random.nextInt(3))
        .set("j", random.nextInt(3))
        .sequence("l", draw(random, 3, 2, 3))
        .sequence("v", draw(random, 3, 0, radix * radix - 1));
  }

  private static boolean areSiblings(Values given) {
    String first = word(given, given.integer("i"));
    String second = word(given, given.integer("j"));
    return first.length() == second.length()
        && first.regionMatches(0, second, 0, first.length() - 1)
        && !first.equals(second);
  }

  private static String word(Values given, long symbol) {
    within(0 <= symbol && symbol < 3 && given.integer("radix") >= 2);
    long length = given.entry("l", symbol);
    long value = given.entry("v", symbol);
    String digits = Long.toString(value, given.size("radix"));
    within(value >= 0 && digits.length() <= length);
    return "0".repeat((int) length - digits.length()) + digits;
  }
}
