package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.noiseless.audit.Audit;
import org.noiseless.audit.conform.Request.Codewords;
import org.noiseless.code.Code;
import org.noiseless.code.Codeword;
import org.noiseless.code.OptimalLengths;
import org.noiseless.code.Verdicts;

/** Codewords from lengths. Any prefix-free assignment is right, canonical or not. */
final class CodewordsRules implements Rules<Codewords, String[]> {
  /** How many codewords of each length from 0 JPEG's standard luminance AC table has. */
  private static final int[] JPEG_AC = {0, 0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125};

  @Override
  public List<Case<Codewords>> edgeCases(Bounds bounds) {
    IntStream jpeg =
        IntStream.range(0, JPEG_AC.length)
            .flatMap(n -> IntStream.generate(() -> n).limit(JPEG_AC[n]));
    return List.of(
        edge("unsorted-lengths", IntStream.of(2, 1, 2), 2),
        edge("unsorted-lengths", IntStream.of(2, 1, 3, 2, 1, 3), 3),
        edge("one-symbol", IntStream.of(1), 2),
        edge("zero-weight", IntStream.of(0, 2, 0, 1, 2), 2),
        edge("skipped-length", IntStream.of(1, 4, 4, 7), 2),
        edge("incomplete-by-design", jpeg, 2),
        edge("oversubscribed", IntStream.of(1, 1, 1), 2),
        edge("oversubscribed", IntStream.of(1, 1, 2, 1), 3),
        edge("kraft-tolerance", IntStream.rangeClosed(1, 40), 2),
        edge("kraft-tolerance", chain(40, 3), 2),
        edge("kraft-tolerance", chain(70, 3), 2),
        edge("deep-tree", chain(33, 2), 2),
        edge("deep-tree", chain(65, 2), 2),
        edge("counter-overflow", IntStream.rangeClosed(0, 256).map(i -> i == 0 ? 10 : 9), 2),
        edge("counter-overflow", IntStream.range(0, 256).map(i -> 9), 2));
  }

  @Override
  public List<Case<Codewords>> sweep(Random random, Bounds bounds) {
    Histograms shapes = new Histograms(random, Bounds.NONE);
    int deepest = Math.max(bounds.get(Limit.MAX_CODEWORD_LENGTH, Scale.MAX_DEPTH), 1);
    List<Case<Codewords>> cases = new ArrayList<>();
    for (int size : Scale.sizes(bounds, 286, 1025, 65_537)) {
      // All but one are as long, so that the count of a length decides where the next starts.
      int least = Scale.digitsFor(size, 2);
      IntStream flat = IntStream.range(0, size).map(i -> i == 0 ? least + 1 : least);
      cases.add(edge("many-symbols", flat.map(length -> Math.min(length, deepest)), 2));
      if (size <= Scale.MAX_VARIED_SYMBOLS && least <= deepest) {
        int[] lengths =
            OptimalLengths.limited(
                WeightLists.array(shapes.steep(size, 24)), 2, Math.min(deepest, 15));
        addTable(cases, "many-symbols", lengths, 2);
        List<BigInteger> sparse = shapes.sparse(size);
        cases.add(
            edge(
                "zero-weight",
                IntStream.range(0, size).map(i -> sparse.get(i).signum() * lengths[i]),
                2));
      }
    }
    for (int radix : Scale.radices(bounds)) {
      for (int depth : new int[] {2, Math.min(deepest, 24)}) {
        addTable(cases, "every-radix", comb(depth, radix, bounds), radix);
      }
    }
    for (int depth : Scale.depths(bounds)) {
      addTable(cases, "deep-tree", comb(depth, 2, bounds), 2);
      // So deep a tree may have too many symbols, but an incomplete one need not.
      int size = bounds.symbolsNear(3);
      int others = Scale.digitsFor(size, 2);
      cases.add(edge("deep-tree", IntStream.range(0, size).map(i -> i == 0 ? depth : others), 2));
    }
    return cases;
  }

  /** Adds a complete code, and then the same with a longest codeword one digit too short. */
  private static void addTable(List<Case<Codewords>> cases, String flag, int[] lengths, int radix) {
    cases.add(edge(flag, IntStream.of(lengths), radix));
    int last =
        IntStream.range(0, lengths.length)
            .reduce((a, b) -> lengths[a] > lengths[b] ? a : b)
            .orElseThrow();
    cases.add(
        edge(
            "oversubscribed",
            IntStream.range(0, lengths.length).map(i -> lengths[i] - (i == last ? 1 : 0)),
            radix));
  }

  /** The leaves of a complete tree with one inner node on each level, if that makes enough. */
  private static int[] comb(int depth, int radix, Bounds bounds) {
    List<Integer> depths = new ArrayList<>(List.of(depth));
    IntStream.rangeClosed(1, depth).forEach(n -> depths.addAll(Collections.nCopies(radix - 1, n)));
    return widened(depths, radix, bounds).stream().mapToInt(n -> n).toArray();
  }

  /** Splits the shallowest leaves until there are as many as the fewest symbols allowed. */
  private static List<Integer> widened(List<Integer> depths, int radix, Bounds bounds) {
    while (depths.size() < bounds.symbolsNear(1)) {
      Integer shallowest = Collections.min(depths);
      depths.remove(shallowest);
      depths.addAll(Collections.nCopies(radix, shallowest + 1));
    }
    return depths;
  }

  @Override
  public Codewords draw(Random random, Bounds bounds) {
    int radix = bounds.drawRadix(random);
    List<Integer> lengths =
        drawTree(random, radix, random.nextInt(4) == 0 ? 80 / (radix - 1) : 5, bounds);
    int some = random.nextInt(lengths.size());
    switch (random.nextInt(5)) {
      case 0 -> lengths.add(Collections.max(lengths));
      case 1 -> lengths.set(some, 0);
      case 2 -> lengths.set(some, lengths.get(some) + 1 + random.nextInt(3));
      default -> {}
    }
    return new Codewords(lengths, radix);
  }

  /** Draws the depths of the leaves of a complete tree, bushy or as deep as can be. */
  static List<Integer> drawTree(Random random, int radix, int mostSplits, Bounds bounds) {
    List<Integer> depths = new ArrayList<>(List.of(0));
    boolean deep = random.nextInt(3) == 0;
    for (int splits = 1 + random.nextInt(mostSplits); splits > 0; splits--) {
      int depth = depths.remove(deep ? depths.size() - 1 : random.nextInt(depths.size()));
      depths.addAll(Collections.nCopies(radix, depth + 1));
    }
    Collections.shuffle(widened(depths, radix, bounds), random);
    return depths;
  }

  @Override
  public Candidates<Codewords> simpler(Codewords request) {
    List<Integer> lengths = request.lengths();
    Function<List<Integer>, Codewords> whole = list -> new Codewords(list, request.radix());
    return new Candidates<Codewords>()
        .add(Candidates.below(request.radix(), 2), lower -> new Codewords(lengths, lower))
        .add(Candidates.shorter(lengths), whole)
        // One level less of the tree: the shortest codewords go, and the others lose a digit.
        .add(
            () ->
                whole.apply(
                    lengths.stream().filter(n -> n != 1).map(n -> Math.max(n - 1, 0)).toList()))
        .add(Candidates.entrywise(lengths, length -> Candidates.below(length, 1)), whole);
  }

  @Override
  public boolean fits(Codewords request, Bounds bounds) {
    int[] used = used(request);
    return used.length > 0
        && (used.length == request.lengths().size() || bounds.allowsWeight(BigInteger.ZERO))
        && bounds.allowsAlphabet(request.lengths().size(), request.radix())
        && bounds.allowsLengths(() -> IntStream.of(used));
  }

  @Override
  public boolean mayRefuse(Codewords request) {
    int[] used = used(request);
    return used.length > 0 && !Verdicts.ofLengths(used, request.radix()).isFeasible();
  }

  @Override
  public Judgement judge(Codewords request, String[] codewords) {
    List<Integer> lengths = request.lengths();
    if (mayRefuse(request)) {
      return Judgement.invalid("the Kraft sum is above 1, so only an error is right");
    }
    if (codewords.length != lengths.size()) {
      return Judgement.invalid(codewords.length + " codewords for " + lengths.size() + " lengths");
    }
    List<Integer> symbols = new ArrayList<>();
    List<Codeword> words = new ArrayList<>();
    for (int i = 0; i < codewords.length; i++) {
      String text = Objects.requireNonNullElse(codewords[i], "");
      if (text.length() != lengths.get(i)) {
        return Judgement.invalid(shown(text, i) + " is not of length " + lengths.get(i));
      }
      if (!text.isEmpty()) {
        try {
          words.add(Codeword.parse(text, request.radix()));
        } catch (IllegalArgumentException e) {
          return Judgement.invalid(shown(text, i) + " is not in radix " + request.radix());
        }
        symbols.add(i);
      }
    }
    return Audit.of(Code.of(symbols, words))
        .prefixClash()
        .map(
            clash ->
                Judgement.invalid(
                    shown(codewords[clash.prefix()], clash.prefix())
                        + " starts "
                        + shown(codewords[clash.extension()], clash.extension())))
        .orElse(Judgement.PASSED);
  }

  @Override
  public Optional<Rules<Codewords, String[]>> under(Preset preset) {
    return Optional.of(new PresetCodewords(preset));
  }

  /** Writes a number in this many bits. */
  static String binary(int value, int bits) {
    return Integer.toBinaryString((1 << bits) + value).substring(1);
  }

  private static String shown(String codeword, int symbol) {
    return "the codeword '" + Judgement.brief(codeword) + "' of symbol " + symbol;
  }

  static int[] used(Codewords request) {
    return request.lengths().stream().mapToInt(n -> n).filter(n -> n != 0).toArray();
  }

  /** The lengths 1, 2, …, and the longest several times: twice is complete. */
  private static IntStream chain(int longest, int times) {
    return IntStream.range(1, longest + times).map(length -> Math.min(length, longest));
  }

  private static Case<Codewords> edge(String flag, IntStream lengths, int radix) {
    return new Case<>(flag, new Codewords(lengths.boxed().toList(), radix));
  }
}
