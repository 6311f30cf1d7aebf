package org.noiseless.audit.conform;

import static org.noiseless.audit.conform.Outcome.CRASHED;
import static org.noiseless.audit.conform.Outcome.INVALID;
import static org.noiseless.audit.conform.Outcome.NOT_OPTIMAL;
import static org.noiseless.audit.conform.Outcome.REFUSED;
import static org.noiseless.audit.conform.Outcome.WRONG;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An implementation with one planted fault, the flag that is after it, and how it should fail. */
record Faulty<Q extends Request, A>(
    Task<Q, A> task, String flag, Outcome outcome, Implementation<Q, A> implementation) {

  static List<Faulty<?, ?>> all() {
    List<Faulty<?, ?>> all = new ArrayList<>();
    addLengths(all);
    addCodes(all);
    addOthers(all);
    return all;
  }

  private static void addLengths(List<Faulty<?, ?>> all) {
    Task<Request.Lengths, int[]> task = Task.LENGTHS;
    all.add(new Faulty<>(task, "heuristic-limit", NOT_OPTIMAL, Faulty::halveUntilShallow));
    all.add(new Faulty<>(task, "no-padding", NOT_OPTIMAL, unlimited(Faulty::unpadded)));
    all.add(
        new Faulty<>(task, "wrong-pair-merged", NOT_OPTIMAL, unlimited(Faulty::neverSortsAgain)));
    all.add(
        new Faulty<>(
            task, "counter-overflow", NOT_OPTIMAL, stored(w -> BigInteger.valueOf(w.intValue()))));
    all.add(
        new Faulty<>(
            task, "counter-overflow", NOT_OPTIMAL, stored(w -> BigInteger.valueOf(w.longValue()))));
    all.add(
        new Faulty<>(
            task,
            "near-tie",
            NOT_OPTIMAL,
            stored(w -> new BigDecimal(w.doubleValue()).toBigInteger())));
    all.add(
        new Faulty<>(
            task,
            "deep-tree",
            INVALID,
            unlimited(q -> IntStream.of(Textbook.lengths(q)).map(n -> Math.min(n, 32)).toArray())));
    all.add(
        new Faulty<>(
            task,
            "impossible-limit",
            INVALID,
            q ->
                Textbook.lengths(
                    new Request.Lengths(q.weights(), q.radix(), OptionalInt.empty()))));
    all.add(
        new Faulty<>(
            task,
            "unsorted-weights",
            NOT_OPTIMAL,
            unlimited(q -> IntStream.of(Textbook.lengths(q)).sorted().toArray())));
    all.add(
        new Faulty<>(
            task,
            "one-symbol",
            CRASHED,
            q -> q.weights().size() == 1 ? new int[q.weights().size() - 2] : Textbook.lengths(q)));
    all.add(
        new Faulty<>(
            task,
            "zero-weight",
            INVALID,
            q -> IntStream.of(Textbook.sparseLengths(q)).filter(n -> n != 0).toArray()));
  }

  private static void addCodes(List<Faulty<?, ?>> all) {
    all.add(
        new Faulty<>(
            Task.CODEWORDS,
            "kraft-tolerance",
            INVALID,
            q ->
                kraftSum(q) > 1 + 1e-9
                    ? Textbook.codewords(q)
                    : Textbook.countUpward(q, value -> value)));
    all.add(
        new Faulty<>(
            Task.CODEWORDS,
            "incomplete-by-design",
            REFUSED,
            q -> kraftSum(q) < 1 - 1e-9 ? refuse("incomplete") : Textbook.codewords(q)));
    all.add(
        new Faulty<>(
            Task.CODEWORDS,
            "deep-tree",
            INVALID,
            q ->
                Textbook.isFeasible(q)
                    ? Textbook.countUpward(q, value -> value.mod(BigInteger.ONE.shiftLeft(32)))
                    : refuse("over-subscribed")));
    all.add(
        new Faulty<>(
            Task.DECIPHERABLE,
            "repeated-codeword",
            WRONG,
            q ->
                Decipherability.of(
                    Textbook.decipherable(
                            new Request.Decipherable(
                                q.codewords().stream().distinct().toList(), q.radix()))
                        .uniquelyDecipherable())));
    all.add(
        new Faulty<>(
            Task.DECIPHERABLE, "ambiguity-missed", WRONG, q -> Textbook.decipherable(q, 1)));
    all.add(
        new Faulty<>(
            Task.DECIPHERABLE,
            "ambiguity-invented",
            WRONG,
            q ->
                Decipherability.of(
                    q.codewords().stream()
                        .allMatch(
                            word ->
                                q.codewords().stream().filter(word::startsWith).count() == 1))));
  }

  private static void addOthers(List<Faulty<?, ?>> all) {
    all.add(new Faulty<>(Task.SHANNON, "rounded-logarithm", WRONG, Faulty::shannonInDoubles));
    all.add(
        new Faulty<>(
            Task.ENTROPY,
            "zero-weight",
            WRONG,
            q -> q.weights().contains(BigInteger.ZERO) ? 0 * Math.log(0) : Textbook.entropy(q)));
    all.add(
        new Faulty<>(
            Task.ENTROPY,
            "wrong-base",
            WRONG,
            q -> Textbook.entropy(new Request.Entropy(q.weights(), 2, q.tolerance()))));
    all.add(
        new Faulty<>(
            Task.TUNSTALL,
            "wrong-leaf-split",
            NOT_OPTIMAL,
            q -> Textbook.tunstall(q, 1 << q.bits(), (next, best) -> false)));
    all.add(
        new Faulty<>(
            Task.TUNSTALL,
            "near-tie",
            NOT_OPTIMAL,
            q ->
                Textbook.tunstall(
                    q, 1 << q.bits(), (next, best) -> next.toDouble() > best.toDouble())));
    all.add(
        new Faulty<>(
            Task.TUNSTALL,
            "dictionary-size",
            INVALID,
            q ->
                Textbook.tunstall(
                    q,
                    (1 << q.bits()) + q.weights().size() - 2,
                    (next, best) -> next.compareTo(best) > 0)));
    all.add(
        new Faulty<>(
            Task.ELIAS,
            "off-by-one",
            WRONG,
            q -> Textbook.elias(new Request.Elias(q.code(), q.integer().add(BigInteger.ONE)))));
  }

  /** Returns the edge cases with this fault's flag that show it. */
  List<Case<Q>> exposingCases() {
    return task.rules().edgeCases(Bounds.NONE).stream()
        .filter(edge -> edge.flag().equals(flag))
        .filter(edge -> task.judge(edge.request(), implementation).outcome() == outcome)
        .toList();
  }

  @Override
  public String toString() {
    return task + " " + flag;
  }

  private static Implementation<Request.Lengths, int[]> unlimited(
      Implementation<Request.Lengths, int[]> code) {
    return request -> {
      if (request.maxLength().isPresent()) {
        throw NoAnswerException.unsupported();
      }
      return code.answer(request);
    };
  }

  private static Implementation<Request.Lengths, int[]> stored(UnaryOperator<BigInteger> stored) {
    return unlimited(
        request -> Textbook.huffman(request.weights(), request.radix(), false, stored));
  }

  private static int[] halveUntilShallow(Request.Lengths request) {
    List<BigInteger> weights = new ArrayList<>(request.weights());
    for (int round = 0; round < 20; round++) {
      int[] lengths = Textbook.huffman(weights, request.radix(), false, weight -> weight);
      if (IntStream.of(lengths).allMatch(length -> length <= request.maxLength().orElse(length))) {
        return lengths;
      }
      weights.replaceAll(weight -> weight.shiftRight(1).add(BigInteger.ONE));
    }
    throw NoAnswerException.unsupported();
  }

  /** The places that padding should fill stay empty at the root. */
  private static int[] unpadded(Request.Lengths request) {
    List<BigInteger> weights = new ArrayList<>(request.weights());
    while ((weights.size() - 1) % (request.radix() - 1) != 0) {
      weights.add(WeightLists.total(request.weights()));
    }
    return Arrays.copyOf(
        Textbook.huffman(weights, request.radix(), false, w -> w), request.weights().size());
  }

  /** Each merged node goes to the back of the queue, whatever it weighs. */
  private static int[] neverSortsAgain(Request.Lengths request) {
    AtomicInteger made = new AtomicInteger();
    BigInteger total = WeightLists.total(request.weights());
    return Textbook.huffman(
        request.weights(),
        request.radix(),
        false,
        weight -> made.getAndIncrement() < request.weights().size() ? weight : total);
  }

  private static int[] shannonInDoubles(Request.Shannon request) {
    double total = WeightLists.total(request.weights()).doubleValue();
    return request.weights().stream()
        .mapToInt(
            w ->
                (int)
                    Math.ceil(
                        -StrictMath.log(w.doubleValue() / total) / StrictMath.log(request.radix())))
        .toArray();
  }

  private static double kraftSum(Request.Codewords request) {
    return request.lengths().stream()
        .filter(n -> n != 0)
        .mapToDouble(n -> StrictMath.pow(request.radix(), -n))
        .sum();
  }

  private static String[] refuse(String cause) {
    throw new IllegalArgumentException(cause);
  }
}
