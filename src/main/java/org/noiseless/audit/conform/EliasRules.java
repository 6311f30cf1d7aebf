package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.noiseless.audit.conform.Request.Elias;
import org.noiseless.code.EliasCode;

/** Elias's codewords, sought out around the powers of two. */
final class EliasRules implements Rules<Elias, String> {
  @Override
  public List<Case<Elias>> edgeCases(Bounds bounds) {
    List<Case<Elias>> cases = new ArrayList<>();
    for (EliasCode code : EliasCode.values()) {
      add(cases, "off-by-one", code, WeightLists.of(1, 2, 5, 16, 0));
      add(cases, "rounded-logarithm", code, WeightLists.around(53, -1));
      add(cases, "counter-overflow", code, WeightLists.around(32, 0));
      add(cases, "counter-overflow", code, WeightLists.around(64, -1, 0));
    }
    return cases;
  }

  @Override
  public List<Case<Elias>> sweep(Random random, Bounds bounds) {
    List<Case<Elias>> cases = new ArrayList<>();
    BigInteger greatest = bounds.exact(Limit.MAX_WEIGHT, BigInteger.ONE);
    for (EliasCode code : EliasCode.values()) {
      IntStream.concat(IntStream.rangeClosed(2, 64), IntStream.of(127, 128, 255, 256))
          .forEach(bits -> add(cases, "counter-overflow", code, WeightLists.around(bits, -1, 0)));
      add(cases, "counter-overflow", code, List.of(greatest));
    }
    return cases;
  }

  @Override
  public Elias draw(Random random, Bounds bounds) {
    int bits = 1 + random.nextInt(WeightLists.drawWordSize(random));
    BigInteger integer =
        random.nextBoolean()
            ? new BigInteger(bits, random)
            : WeightLists.around(bits, random.nextInt(3) - 1L).get(0);
    return new Elias(random.nextBoolean() ? EliasCode.GAMMA : EliasCode.DELTA, integer);
  }

  @Override
  public Candidates<Elias> simpler(Elias request) {
    return new Candidates<Elias>()
        .add(() -> new Elias(request.code(), request.integer().shiftRight(1)))
        .add(Candidates.below(request.integer(), 1), lower -> new Elias(request.code(), lower));
  }

  @Override
  public boolean fits(Elias request, Bounds bounds) {
    return bounds.allowsWeight(request.integer())
        && (mayRefuse(request)
            || bounds.allowsLengths(() -> IntStream.of(codeword(request).length())));
  }

  @Override
  public boolean mayRefuse(Elias request) {
    return request.integer().signum() != 1;
  }

  @Override
  public Judgement judge(Elias request, String answer) {
    if (mayRefuse(request)) {
      return Judgement.wrong("Elias codes start at 1, so only an error is right");
    }
    String right = codeword(request);
    return right.equals(answer)
        ? Judgement.PASSED
        : Judgement.wrong("the codeword is '" + right + "', not '" + Judgement.brief(answer) + "'");
  }

  private static String codeword(Elias request) {
    return request.code().encode(request.integer());
  }

  private static void add(
      List<Case<Elias>> cases, String flag, EliasCode code, List<BigInteger> integers) {
    integers.forEach(integer -> cases.add(new Case<>(flag, new Elias(code, integer))));
  }
}
