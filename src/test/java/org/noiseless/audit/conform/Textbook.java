package org.noiseless.audit.conform;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.code.EliasCode;
import org.noiseless.exact.Rational;
import org.noiseless.testing.CheapestCode;

/** Right implementations that share no code with the library, with a choice where there is one. */
public final class Textbook {
  private Textbook() {}

  private record Tree(BigInteger weight, int age, List<Integer> symbols) {}

  private record State(int placed, int open, int levelsLeft) {}

  private record Leaf(List<Integer> word, Rational probability) {}

  /** Huffman on a heap. Of equal weights the oldest goes first, or else the newest. */
  static int[] huffman(
      List<BigInteger> weights, int radix, boolean newestFirst, UnaryOperator<BigInteger> stored) {
    PriorityQueue<Tree> heap =
        new PriorityQueue<>(
            Comparator.comparing(Tree::weight)
                .thenComparing(tree -> newestFirst ? -tree.age() : tree.age()));
    int age = 0;
    for (; age < weights.size(); age++) {
      heap.add(new Tree(stored.apply(weights.get(age)), age, List.of(age)));
    }
    while ((heap.size() - 1) % (radix - 1) != 0) {
      heap.add(new Tree(BigInteger.ZERO, age++, List.of()));
    }
    int[] lengths = new int[weights.size()];
    while (heap.size() > 1) {
      BigInteger sum = BigInteger.ZERO;
      List<Integer> symbols = new ArrayList<>();
      for (int child = 0; child < radix; child++) {
        sum = sum.add(heap.element().weight());
        symbols.addAll(heap.remove().symbols());
      }
      symbols.forEach(symbol -> lengths[symbol]++);
      heap.add(new Tree(stored.apply(sum), age++, symbols));
    }
    return lengths;
  }

  /** Codes every symbol, and a lone one with length 0. */
  public static int[] lengths(Request.Lengths request) {
    return lengths(request, false);
  }

  static int[] lengths(Request.Lengths request, boolean newestFirst) {
    int[] lengths = huffman(request.weights(), request.radix(), newestFirst, weight -> weight);
    int limit = request.maxLength().orElse(Integer.MAX_VALUE);
    return IntStream.of(lengths).allMatch(length -> length <= limit) ? lengths : limited(request);
  }

  /** Codes no symbol of weight zero, gives a lone one length 1, and breaks ties the other way. */
  static int[] sparseLengths(Request.Lengths request) {
    List<BigInteger> positive = request.weights().stream().filter(w -> w.signum() == 1).toList();
    int[] coded =
        lengths(new Request.Lengths(positive, request.radix(), request.maxLength()), true);
    int[] lengths = new int[request.weights().size()];
    for (int i = 0, next = 0; i < lengths.length; i++) {
      lengths[i] = request.weights().get(i).signum() == 0 ? 0 : Math.max(coded[next++], 1);
    }
    return lengths;
  }

  /** Dynamic programming: the heaviest symbol left takes an open node, or all go a level down. */
  private static int[] limited(Request.Lengths request) {
    List<BigInteger> weights = request.weights();
    int count = weights.size();
    int limit = request.maxLength().getAsInt();
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparing(weights::get).reversed())
            .toList();
    BigInteger[] rest = new BigInteger[count + 1];
    rest[count] = BigInteger.ZERO;
    for (int i = count - 1; i >= 0; i--) {
      rest[i] = rest[i + 1].add(weights.get(order.get(i)));
    }
    Search search = new Search(rest, request.radix(), new HashMap<>());
    State state = new State(0, Math.min(request.radix(), count), limit - 1);
    if (search.cost(state).isEmpty()) {
      throw new IllegalArgumentException("the limit cannot be met");
    }
    int[] lengths = new int[count];
    while (state.placed() < count) {
      State placed = new State(state.placed() + 1, state.open() - 1, state.levelsLeft());
      if (search.cost(placed).equals(search.cost(state))) {
        lengths[order.get(state.placed())] = limit - state.levelsLeft();
        state = placed;
      } else {
        state = search.down(state);
      }
    }
    return lengths;
  }

  private record Search(BigInteger[] rest, int radix, Map<State, Optional<BigInteger>> known) {
    State down(State state) {
      int open = Math.min(state.open() * radix, rest.length - 1 - state.placed());
      return new State(state.placed(), open, state.levelsLeft() - 1);
    }

    Optional<BigInteger> cost(State state) {
      if (state.levelsLeft() >= 0 && state.placed() + state.open() == rest.length - 1) {
        return Optional.of(BigInteger.ZERO);
      }
      if (state.levelsLeft() <= 0 || state.open() == 0) {
        return Optional.empty();
      }
      if (!known.containsKey(state)) {
        Optional<BigInteger> here =
            cost(new State(state.placed() + 1, state.open() - 1, state.levelsLeft()));
        Optional<BigInteger> below = cost(down(state)).map(rest[state.placed()]::add);
        known.put(state, Stream.concat(here.stream(), below.stream()).min(BigInteger::compareTo));
      }
      return known.get(state);
    }
  }

  /** Counts upward in order of length. */
  public static String[] codewords(Request.Codewords request) {
    if (!isFeasible(request)) {
      throw new IllegalArgumentException("over-subscribed");
    }
    return countUpward(request, value -> value);
  }

  static boolean isFeasible(Request.Codewords request) {
    int[] used = request.lengths().stream().mapToInt(n -> n).filter(n -> n != 0).toArray();
    return CheapestCode.compareKraftToOne(used, request.radix()) <= 0;
  }

  static String[] countUpward(Request.Codewords request, UnaryOperator<BigInteger> stored) {
    String[] words = new String[request.lengths().size()];
    BigInteger next = BigInteger.ZERO;
    for (int length = 1; length <= Collections.max(request.lengths()); length++) {
      next = stored.apply(next.multiply(BigInteger.valueOf(request.radix())));
      for (int i = 0; i < words.length; i++) {
        if (request.lengths().get(i) == length) {
          String digits = "0".repeat(length) + next.toString(request.radix());
          words[i] = digits.substring(digits.length() - length);
          next = next.add(BigInteger.ONE);
        }
      }
    }
    return words;
  }

  /** Counts downward from the top instead. */
  static String[] mirroredCodewords(Request.Codewords request) {
    return Stream.of(codewords(request))
        .map(word -> word == null ? "" : word)
        .map(
            word ->
                word.chars()
                    .mapToObj(c -> "" + (request.radix() - 1 - (c - '0')))
                    .collect(Collectors.joining()))
        .toArray(String[]::new);
  }

  /** Multiplies each weight by the radix until it reaches the total. */
  public static int[] shannon(Request.Shannon request) {
    BigInteger total = request.weights().stream().reduce(BigInteger::add).orElseThrow();
    BigInteger radix = BigInteger.valueOf(request.radix());
    return request.weights().stream()
        .mapToInt(
            w -> (int) Stream.iterate(w, x -> x.compareTo(total) < 0, radix::multiply).count())
        .toArray();
  }

  /** Extends the shorter of two encodings, breadth first, until they meet. */
  public static Decipherability decipherable(Request.Decipherable request) {
    return decipherable(request, Integer.MAX_VALUE);
  }

  static Decipherability decipherable(Request.Decipherable request, int longestMessage) {
    record Race(List<Integer> ahead, List<Integer> behind, String lead) {}
    List<String> words = request.codewords();
    Deque<Race> races = new ArrayDeque<>();
    IntStream.range(0, words.size())
        .forEach(i -> races.add(new Race(List.of(i), List.of(), words.get(i))));
    Set<String> seen = new HashSet<>();
    while (!races.isEmpty()) {
      Race race = races.remove();
      if (!race.behind().isEmpty()
          && (race.behind().size() >= longestMessage || !seen.add(race.lead()))) {
        continue;
      }
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        List<Integer> longer = plus(race.behind(), i);
        if (word.equals(race.lead())) {
          if (!longer.equals(race.ahead())) {
            return Decipherability.ambiguous(race.ahead(), longer);
          }
        } else if (race.lead().startsWith(word)) {
          races.add(new Race(race.ahead(), longer, race.lead().substring(word.length())));
        } else if (word.startsWith(race.lead())) {
          races.add(new Race(longer, race.ahead(), word.substring(race.lead().length())));
        }
      }
    }
    return Decipherability.of(true);
  }

  /** Sums in doubles. */
  public static double entropy(Request.Entropy request) {
    double total = request.weights().stream().mapToDouble(BigInteger::doubleValue).sum();
    return request.weights().stream()
        .mapToDouble(weight -> weight.doubleValue() / total)
        .map(p -> p == 0 ? 0 : -p * Math.log(p) / Math.log(request.radix()))
        .sum();
  }

  /** Sums to forty digits, with another library's logarithm. */
  static BigDecimal preciseEntropy(Request.Entropy request) {
    MathContext digits = new MathContext(40);
    BigDecimal total =
        new BigDecimal(request.weights().stream().reduce(BigInteger::add).orElseThrow());
    return request.weights().stream()
        .filter(weight -> weight.signum() == 1)
        .map(weight -> new BigDecimal(weight).divide(total, digits))
        .map(p -> p.negate().multiply(BigDecimalMath.log(p, digits)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimalMath.log(BigDecimal.valueOf(request.radix()), digits), digits);
  }

  /** Splits the first of the most probable words. */
  public static int[][] tunstall(Request.Tunstall request) {
    return tunstall(request, 1 << request.bits(), (next, best) -> next.compareTo(best) > 0);
  }

  static int[][] tunstall(
      Request.Tunstall request, int most, BiFunction<Rational, Rational, Boolean> beats) {
    List<BigInteger> weights = request.weights();
    if (weights.size() > most) {
      throw new IllegalArgumentException("too few bits");
    }
    BigInteger total = weights.stream().reduce(BigInteger::add).orElseThrow();
    List<Leaf> leaves = new ArrayList<>(List.of(new Leaf(List.of(), Rational.ONE)));
    while (leaves.size() + weights.size() - 1 <= most) {
      Leaf split =
          leaves.stream()
              .reduce(
                  (best, next) -> beats.apply(next.probability(), best.probability()) ? next : best)
              .orElseThrow();
      leaves.remove(split);
      for (int i = 0; i < weights.size(); i++) {
        leaves.add(
            new Leaf(
                plus(split.word(), i),
                split.probability().times(Rational.of(weights.get(i), total))));
      }
    }
    return leaves.stream()
        .map(leaf -> leaf.word().stream().mapToInt(n -> n).toArray())
        .toArray(int[][]::new);
  }

  /** Writes the codeword from the binary numeral. */
  public static String elias(Request.Elias request) {
    if (request.integer().signum() == 0) {
      throw new IllegalArgumentException("zero");
    }
    String bits = request.integer().toString(2);
    return request.code() == EliasCode.GAMMA
        ? "0".repeat(bits.length() - 1) + bits
        : elias(new Request.Elias(EliasCode.GAMMA, BigInteger.valueOf(bits.length())))
            + bits.substring(1);
  }

  private static List<Integer> plus(List<Integer> list, int last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
