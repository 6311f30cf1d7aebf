package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** Sets and errors as filtered lists of blocks, and codewords as strings of digits. */
final class BlockCodersModel extends Model {
  BlockCodersModel() {
    define("atMostExp", BlockCodersModel::atMostExp);
    define("isSetOfBlocks", BlockCodersModel::isSet);
    define("probabilityOfSet", BlockCodersModel::probabilityOfSet);
    define("isEquipartition", BlockCodersModel::isEquipartition);
    define("chebyshevBound", BlockCodersModel::chebyshevBound);
    define("encoderOf", given -> given.entry("coder", 0));
    define("decoderOf", given -> given.entry("coder", 1));
    define("isFixedLengthCoder", BlockCodersModel::isFixedLengthCoder);
    define("recovers", given -> recovers(given, given.integer("b")));
    define("lostWeight", "size", given -> weight(given, b -> !recovers(given, b)));
    define(
        "errorProbability",
        given -> BigDecimal.ONE.subtract(probability(given, b -> recovers(given, b))));
    define(
        "areFewestDigits",
        given -> areFewest(given.integer("length"), given.integer("count"), given.size("radix")));
    define("isEscapeCode", BlockCodersModel::isEscapeCode);
  }

  @Override
  Values draw(Random random) {
    int size = random.nextInt(5);
    int radix = random.nextInt(2, 4);
    long[] members = draw(random, size, 0, 1);
    long few = fewest(LongStream.of(members).sum(), radix);
    long many = fewest(size, radix);
    long[] lengths = new long[size];
    long[] values = new long[size];
    int number = 0;
    for (int b = 0; b < size; b++) {
      lengths[b] = 1 + (members[b] == 1 ? few : many);
      values[b] = members[b] == 1 ? number++ : SumsModel.power(radix, many) + b;
    }
    long encoder = SequencesModel.fenced(draw(random, size, 0, 2));
    long decoder = SequencesModel.fenced(draw(random, 3, 0, 3));
    return new Values()
        .set("x", Reals.quotient(random.nextInt(-1, 8), 4))
        .set("exponent", Reals.quotient(random.nextInt(-4, 4), 4))
        .set("size", size)
        .sequence("members", members)
        .sequence("p", draw(random, size, 0, 3))
        .sequence("w", draw(random, 3, 0, 3))
        .set("m", random.nextInt(1, 4))
        .set("n", random.nextInt(1, 3))
        .set("h", Reals.quotient(random.nextInt(5), 4))
        .set("epsilon", Reals.quotient(random.nextInt(5), 4))
        .set("delta", Reals.quotient(random.nextInt(5), 4))
        .sequence("coder", encoder, decoder)
        .set("b", random.nextInt(3))
        .set("radix", radix)
        .set("length", random.nextInt(3))
        .set("count", random.nextInt(6))
        .set("few", few)
        .set("many", many)
        .sequence("l", lengths)
        .sequence("v", values);
  }

  private static boolean atMostExp(Values given) {
    double bound = Math.exp(given.real("exponent").doubleValue());
    return given.real("x").doubleValue() <= bound;
  }

  private static LongStream blocks(Values given) {
    return LongStream.range(0, given.integer("size"));
  }

  private static boolean isMember(Values given, long block) {
    return given.entry("members", block) == 1;
  }

  private static boolean isSet(Values given) {
    return given.integer("size") > -1 && given.stream("members", "size").allMatch(e -> e * e == e);
  }

  private static long weight(Values given, LongPredicate chosen) {
    return blocks(given).filter(chosen).map(b -> given.entry("p", b)).sum();
  }

  private static BigDecimal probability(Values given, LongPredicate chosen) {
    within(EntropyModel.isSource(given.entries("p", "size")));
    return Reals.quotient(weight(given, chosen), weight(given, b -> true));
  }

  private static BigDecimal probabilityOfSet(Values given) {
    within(isSet(given));
    return probability(given, b -> isMember(given, b));
  }

  private static boolean isEquipartition(Values given) {
    if (given.integer("n") < 1
        || !isSet(given)
        || !EntropyModel.isSource(given.entries("p", "size"))) {
      return false;
    }
    BigDecimal total = Reals.of(weight(given, b -> true));
    LongPredicate typical =
        b ->
            BlocksModel.isTypical(
                Reals.of(given.entry("p", b)),
                total,
                given.size("n"),
                given.real("h"),
                given.real("epsilon"));
    return Reals.compare(probability(given, b -> !isMember(given, b)), given.real("delta")) <= 0
        && blocks(given).filter(b -> isMember(given, b)).allMatch(typical);
  }

  private static Object chebyshevBound(Values given) {
    if (given.integer("n") < 1 || given.real("epsilon").signum() == 0) {
      return UNSPECIFIED;
    }
    BigDecimal ofMean =
        Reals.quotient(BlocksModel.variance(given.entries("w", "m")), given.integer("n"));
    return Reals.quotient(ofMean, given.real("epsilon").pow(2));
  }

  private static long encode(Values given, long block) {
    return SequencesModel.at(given.entry("coder", 0), block);
  }

  private static boolean recovers(Values given, long block) {
    return SequencesModel.at(given.entry("coder", 1), encode(given, block)) == block;
  }

  private static int digits(long value, int radix) {
    return value == 0 ? 0 : Long.toString(value, radix).length();
  }

  private static boolean fits(long value, long length, int radix) {
    return value > -1 && digits(value, radix) <= length;
  }

  private static boolean isFixedLengthCoder(Values given) {
    int radix = given.size("radix");
    long length = given.integer("length");
    return radix > 1
        && length > -1
        && given.integer("size") > -1
        && blocks(given).allMatch(b -> fits(encode(given, b), length, radix));
  }

  /** The things are numbered from 0, so the last number decides. */
  private static long fewest(long count, int radix) {
    return digits(Math.max(0, count - 1), radix);
  }

  private static boolean areFewest(long length, long count, int radix) {
    return radix > 1 && length == fewest(count, radix);
  }

  private static boolean isEscapeCode(Values given) {
    within(given.integer("size") >= 0);
    int radix = given.size("radix");
    long[] numbers =
        blocks(given).filter(b -> isMember(given, b)).map(b -> given.entry("v", b)).toArray();
    return areFewest(given.integer("few"), given.stream("members", "size").sum(), radix)
        && areFewest(given.integer("many"), given.integer("size"), radix)
        && LongStream.of(numbers).distinct().count() == numbers.length
        && blocks(given).allMatch(b -> hasItsCodeword(given, b));
  }

  private static boolean hasItsCodeword(Values given, long block) {
    int radix = given.size("radix");
    long value = given.entry("v", block);
    long length = given.integer(isMember(given, block) ? "few" : "many");
    if (given.entry("l", block) - 1 != length) {
      return false;
    }
    if (isMember(given, block)) {
      return fits(value, length, radix);
    }
    String number = block == 0 ? "" : Long.toString(block, radix);
    return Long.toString(value, radix)
        .equals("1" + "0".repeat((int) length - number.length()) + number);
  }
}
