package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.audit.conform.Request.Decipherable;
import org.noiseless.code.Code;
import org.noiseless.code.Codebook;
import org.noiseless.code.Codeword;
import org.noiseless.code.OptimalLengths;

/** Unique decipherability. A witness is optional, and is checked by encoding it. */
final class DecipherableRules implements Rules<Decipherable, Decipherability> {
  @Override
  public List<Case<Decipherable>> edgeCases(Bounds bounds) {
    return List.of(
        edge("ambiguity-invented", 2, "0", "10", "11"),
        edge("one-symbol", 2, "00"),
        edge("repeated-codeword", 2, "01", "01"),
        edge("ambiguity-missed", 2, "0", "1", "01"),
        edge("ambiguity-missed", 2, "01", "10", "011", "110"),
        edge("ambiguity-missed", 2, "1", "011", "01110", "1110", "10011"),
        edge("ambiguity-missed", 2, "0".repeat(13), "0".repeat(17)),
        edge("ambiguity-missed", 3, "0", "12", "01", "2"),
        edge("ambiguity-invented", 2, "0", "01", "110"),
        edge("ambiguity-invented", 2, "0", "01", "11"),
        edge("leading-zeros", 2, "1", "01", "001"));
  }

  @Override
  public List<Case<Decipherable>> sweep(Random random, Bounds bounds) {
    List<Case<Decipherable>> cases = new ArrayList<>();
    for (int length : Scale.depths(bounds)) {
      // The search takes a round for each zero, and only its last round decides.
      String zeros = "0".repeat(length - 2);
      cases.add(padded("long-witness", 2, bounds, "0", "10", zeros + "10"));
      cases.add(padded("long-witness", 2, bounds, "0", zeros + "10"));
      cases.add(padded("long-codewords", 2, bounds, zeros + "00", zeros + "01"));
    }
    for (int radix : Scale.radices(bounds)) {
      List<String> digits = IntStream.range(2, radix).mapToObj(Integer::toString).toList();
      String top = Integer.toString(radix - 1);
      for (List<String> rest : List.of(List.of("0", "10"), List.of("0", "10", top + "0"))) {
        String[] words = Stream.concat(rest.stream(), digits.stream()).toArray(String[]::new);
        cases.add(padded("every-radix", radix, bounds, words));
      }
    }
    for (int size : Scale.sizes(bounds)) {
      // A large suffix code has many dangling suffixes, and the last word may spoil it.
      BigInteger[] weights = WeightLists.array(new Histograms(random, Bounds.NONE).tied(size));
      List<String> words = backwards(OptimalLengths.of(weights, 2), 2);
      cases.add(new Case<>("many-symbols", new Decipherable(words, 2)));
      words.set(size - 1, words.get(0) + words.get(size / 2));
      cases.add(new Case<>("many-symbols", new Decipherable(words, 2)));
    }
    return cases;
  }

  /** Adds words that start with 11, as none of the others do, up to the fewest symbols allowed. */
  private static Case<Decipherable> padded(String flag, int radix, Bounds bounds, String... core) {
    int missing = bounds.symbolsNear(1) - core.length;
    Stream<String> padding =
        IntStream.range(0, missing)
            .mapToObj(i -> "11" + CodewordsRules.binary(i, Scale.digitsFor(missing, 2)));
    return new Case<>(
        flag, new Decipherable(Stream.concat(padding, Stream.of(core)).toList(), radix));
  }

  /** A prefix-free code read backwards is decipherable, until one word is replaced. */
  private static List<String> backwards(int[] lengths, int radix) {
    Codebook book = Codebook.canonical(lengths, radix);
    List<String> words = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      words.add(new StringBuilder(book.codeword(i).toString()).reverse().toString());
    }
    return words;
  }

  @Override
  public Decipherable draw(Random random, Bounds bounds) {
    int radix = bounds.drawRadix(random);
    List<String> words = new ArrayList<>();
    if (random.nextBoolean()) {
      for (int count = 2 + random.nextInt(4); count > 0; count--) {
        StringBuilder word = new StringBuilder();
        for (int length = 1 + random.nextInt(5); length > 0; length--) {
          word.append(random.nextInt(Math.min(radix, 3)));
        }
        words.add(word.toString());
      }
    } else {
      List<Integer> depths = CodewordsRules.drawTree(random, radix, 4, bounds);
      words.addAll(backwards(depths.stream().mapToInt(n -> n).toArray(), radix));
      if (random.nextBoolean()) {
        words.set(0, words.get(random.nextInt(words.size())) + words.get(1));
      }
    }
    return new Decipherable(words, radix);
  }

  @Override
  public Candidates<Decipherable> simpler(Decipherable request) {
    List<String> words = request.codewords();
    Function<List<String>, Decipherable> whole = list -> new Decipherable(list, request.radix());
    return new Candidates<Decipherable>()
        .add(Candidates.below(request.radix(), 2), lower -> new Decipherable(words, lower))
        .add(Candidates.shorter(words), whole)
        .add(Candidates.entrywise(words, DecipherableRules::shorter), whole);
  }

  @Override
  public boolean fits(Decipherable request, Bounds bounds) {
    List<String> words = request.codewords();
    return String.join("", words).chars().allMatch(c -> Character.digit(c, request.radix()) != -1)
        && bounds.allowsAlphabet(words.size(), request.radix())
        && bounds.allowsLengths(() -> words.stream().mapToInt(String::length));
  }

  @Override
  public Judgement judge(Decipherable request, Decipherability answer) {
    List<String> words = request.codewords();
    Code<Integer> code =
        Code.of(
            IntStream.range(0, words.size()).boxed().toList(),
            words.stream().map(word -> Codeword.parse(word, request.radix())).toList());
    Optional<Code.Ambiguity<Integer>> truth = code.ambiguity();
    if (truth.isEmpty()) {
      return answer.uniquelyDecipherable()
          ? Judgement.PASSED
          : Judgement.wrong("the code is uniquely decipherable");
    }
    if (answer.uniquelyDecipherable()) {
      return Judgement.wrong(
          "the code is ambiguous: "
              + shown(truth.get())
              + " both give "
              + code.encode(truth.get().first()));
    }
    return answer
        .ambiguity()
        .filter(witness -> !isAmbiguity(witness, code))
        .map(
            witness ->
                Judgement.wrong("the code is ambiguous, but " + shown(witness) + " do not show it"))
        .orElse(Judgement.PASSED);
  }

  private static boolean isAmbiguity(Code.Ambiguity<Integer> witness, Code<Integer> code) {
    return Stream.concat(witness.first().stream(), witness.second().stream())
            .allMatch(symbol -> code.length(symbol) != 0)
        && code.codebook().isAmbiguity(array(witness.first()), array(witness.second()));
  }

  private static int[] array(List<Integer> message) {
    return message.stream().mapToInt(Integer::intValue).toArray();
  }

  private static String shown(Code.Ambiguity<Integer> witness) {
    return "the messages "
        + Judgement.brief(witness.first())
        + " and "
        + Judgement.brief(witness.second());
  }

  private static Candidates<String> shorter(String word) {
    return new Candidates<String>()
        .add(
            Candidates.shorter(word.chars().mapToObj(Character::toString).toList()),
            digits -> String.join("", digits));
  }

  private static Case<Decipherable> edge(String flag, int radix, String... words) {
    return new Case<>(flag, new Decipherable(List.of(words), radix));
  }
}
