package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Channels as matrices; the mutual information from the joint law of input and output. */
final class ChannelsModel extends Model {
  ChannelsModel() {
    define("isChannel", given -> isChannel(matrix(given)));
    define("received", "k", ChannelsModel::received);
    define("sends", ChannelsModel::sends);
    define("noise", "k", ChannelsModel::noise);
    define("mutualInformation", ChannelsModel::mutualInformation);
    define("divergencesBetween", ChannelsModel::divergencesBetween);
    define(
        "isSymmetric",
        given -> has(given, symmetric(given.integer("kept"), given.integer("flipped"))));
    define(
        "isErasure", given -> has(given, erasure(given.integer("kept"), given.integer("erased"))));
  }

  @Override
  Values draw(Random random) {
    long kept = random.nextInt(4);
    long lost = random.nextInt(1, 3);
    long[][] rows =
        switch (random.nextInt(3)) {
          case 0 -> symmetric(kept, lost);
          case 1 -> erasure(kept, lost);
          default -> new long[][] {{kept, lost}, {0, kept + lost}, {kept + lost - 1, 1}};
        };
    long[] p = draw(random, rows.length, 0, 3);
    return new Values()
        .sequence("rows", Arrays.stream(rows).mapToLong(SequencesModel::fenced).toArray())
        .set("inputs", rows.length)
        .set("outputs", rows[0].length)
        .sequence("p", p)
        .sequence("q", output(rows, p))
        .sequence("guess", draw(random, rows[0].length, 0, 4))
        .set("k", random.nextInt(rows.length + 1))
        .set("y", random.nextInt(2))
        .set("low", BigDecimal.valueOf(random.nextInt(-1, 3), 1))
        .set("high", BigDecimal.valueOf(random.nextInt(20), 1))
        .set("kept", kept)
        .set("flipped", lost)
        .set("erased", lost);
  }

  private static long[][] symmetric(long kept, long flipped) {
    return new long[][] {{kept, flipped}, {flipped, kept}};
  }

  private static long[][] erasure(long kept, long erased) {
    return new long[][] {{kept, erased, 0}, {0, erased, kept}};
  }

  private static boolean has(Values given, long[][] rows) {
    return Arrays.deepEquals(rows, matrix(given, 2, rows[0].length));
  }

  private static long[][] matrix(Values given) {
    return matrix(given, given.integer("inputs"), given.integer("outputs"));
  }

  private static long[][] matrix(Values given, long inputs, long outputs) {
    return LongStream.range(0, inputs)
        .mapToObj(x -> SequencesModel.entries(given.entry("rows", x), outputs))
        .toArray(long[][]::new);
  }

  private static boolean isChannel(long[][] rows) {
    return Arrays.stream(rows).allMatch(EntropyModel::isSource)
        && Arrays.stream(rows).map(row -> LongStream.of(row).sum()).distinct().count() == 1;
  }

  private static long[] output(long[][] rows, long[] p) {
    long[] q = new long[rows[0].length];
    for (int x = 0; x < rows.length; x++) {
      for (int y = 0; y < q.length; y++) {
        q[y] += p[x] * rows[x][y];
      }
    }
    return q;
  }

  private static long received(Values given) {
    long[] column =
        given.stream("rows", "k").map(row -> SequencesModel.at(row, given.integer("y"))).toArray();
    return SumsModel.dot(given.entries("p", "k"), column);
  }

  private static boolean sends(Values given) {
    long[] p = given.entries("p", "inputs");
    return isChannel(matrix(given))
        && EntropyModel.isSource(p)
        && Arrays.equals(output(matrix(given), p), given.entries("q", "outputs"));
  }

  private static BigDecimal noise(Values given) {
    long[][] rows = matrix(given, given.integer("k"), given.integer("outputs"));
    return IntStream.range(0, rows.length)
        .mapToObj(x -> EntropyModel.entropy(rows[x]).multiply(Reals.of(given.entry("p", x))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal mutualInformation(Values given) {
    within(sends(given));
    long[][] rows = matrix(given);
    long[] p = given.entries("p", "inputs");
    long[] joint =
        IntStream.range(0, p.length)
            .boxed()
            .flatMapToLong(x -> LongStream.of(rows[x]).map(weight -> weight * p[x]))
            .toArray();
    return EntropyModel.entropy(p)
        .add(EntropyModel.entropy(output(rows, p)))
        .subtract(EntropyModel.entropy(joint));
  }

  private static boolean divergencesBetween(Values given) {
    long[] guess = given.entries("guess", "outputs");
    within(isChannel(matrix(given)));
    return EntropyModel.isSource(guess)
        && Arrays.stream(matrix(given)).allMatch(row -> isBetween(row, guess, given));
  }

  private static boolean isBetween(long[] row, long[] guess, Values given) {
    long total = LongStream.of(row).sum();
    BigDecimal divergence = BigDecimal.ZERO;
    for (int y = 0; y < row.length; y++) {
      if (row[y] > 0 && guess[y] == 0) {
        return false;
      } else if (row[y] > 0) {
        BigDecimal ratio = Reals.quotient(row[y] * LongStream.of(guess).sum(), guess[y] * total);
        divergence = divergence.add(Reals.ln(ratio).multiply(Reals.quotient(row[y], total)));
      }
    }
    return Reals.compare(given.real("low"), divergence) <= 0
        && Reals.compare(divergence, given.real("high")) <= 0;
  }
}
