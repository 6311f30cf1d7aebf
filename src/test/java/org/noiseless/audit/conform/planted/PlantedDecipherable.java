package org.noiseless.audit.conform.planted;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.noiseless.audit.conform.Decipherability;
import org.noiseless.audit.conform.Request.Decipherable;
import org.noiseless.audit.conform.Task;

/** The test of Sardinas and Patterson, round by round. */
final class PlantedDecipherable
    extends Planted<Decipherable, Decipherability, PlantedDecipherable.Fault> {
  enum Fault {
    SIX_ROUNDS,
    HUNDRED_ROUNDS,
    ONE_ROUND_FOR_EACH_CODEWORD,
    AMBIGUOUS_AFTER_32_ROUNDS,
    CYCLE_TAKEN_FOR_AMBIGUITY,
    SUFFIXES_IN_ONE_DIRECTION,
    ONE_SUFFIX_A_ROUND,
    ROOM_FOR_64_SUFFIXES,
    REPEATS_HIDDEN_BY_A_SET,
    FIRST_256_CODEWORDS,
    CODEWORDS_CUT_AT_64_DIGITS,
    CODEWORDS_AS_NUMBERS,
    DIGITS_IN_THREE_BITS,
    PREFIX_OR_SUFFIX_FREE_ONLY,
    SUFFIXES_SEEN_BY_VALUE_ALONE,
    KRAFT_SUM_DECIDES_LARGE_CODES
  }

  PlantedDecipherable(Optional<Fault> fault) {
    super(Task.DECIPHERABLE, fault);
  }

  @Override
  public Decipherability answer(Decipherable request) {
    List<String> words =
        request.codewords().stream()
            .limit(has(Fault.FIRST_256_CODEWORDS) ? 256 : Long.MAX_VALUE)
            .map(this::stored)
            .toList();
    Set<String> code = new HashSet<>(words);
    if (code.size() < words.size() && !has(Fault.REPEATS_HIDDEN_BY_A_SET)) {
      return Decipherability.of(false);
    }
    if (has(Fault.PREFIX_OR_SUFFIX_FREE_ONLY)) {
      List<String> back = words.stream().map(w -> new StringBuilder(w).reverse() + "").toList();
      return Decipherability.of(dangling(code, code).isEmpty() || dangling(back, back).isEmpty());
    }
    if (has(Fault.KRAFT_SUM_DECIDES_LARGE_CODES) && code.size() > 100) {
      return Decipherability.of(
          words.stream().mapToDouble(w -> Math.pow(request.radix(), -w.length())).sum() <= 1);
    }
    return Decipherability.of(search(code));
  }

  private boolean search(Set<String> code) {
    int rounds = has(Fault.SIX_ROUNDS) ? 6 : has(Fault.HUNDRED_ROUNDS) ? 100 : Integer.MAX_VALUE;
    rounds = has(Fault.ONE_ROUND_FOR_EACH_CODEWORD) ? code.size() : rounds;
    Set<String> seen = new HashSet<>();
    TreeSet<String> suffixes = dangling(code, code);
    for (int round = 0; round < rounds && !suffixes.isEmpty(); round++) {
      if (suffixes.stream().anyMatch(code::contains)
          || (has(Fault.AMBIGUOUS_AFTER_32_ROUNDS) && round == 32)) {
        return false;
      }
      seen.addAll(suffixes);
      index(Fault.ROOM_FOR_64_SUFFIXES, 64, suffixes.size() - 1);
      Set<String> followed = has(Fault.ONE_SUFFIX_A_ROUND) ? Set.of(suffixes.first()) : suffixes;
      suffixes = dangling(code, followed);
      if (!has(Fault.SUFFIXES_IN_ONE_DIRECTION)) {
        suffixes.addAll(dangling(followed, code));
      }
      if (has(Fault.SUFFIXES_SEEN_BY_VALUE_ALONE)) {
        suffixes.removeIf(
            next -> seen.stream().map(BigInteger::new).anyMatch(new BigInteger(next)::equals));
      }
      if (suffixes.removeAll(seen) && has(Fault.CYCLE_TAKEN_FOR_AMBIGUITY)) {
        return false;
      }
    }
    return true;
  }

  private String stored(String word) {
    if (has(Fault.CODEWORDS_AS_NUMBERS)) {
      return new BigInteger(word).toString();
    }
    if (has(Fault.DIGITS_IN_THREE_BITS)) {
      return word.replace('8', '0').replace('9', '1');
    }
    return has(Fault.CODEWORDS_CUT_AT_64_DIGITS) && word.length() > 64
        ? word.substring(0, 64)
        : word;
  }

  private static TreeSet<String> dangling(Collection<String> starts, Collection<String> words) {
    TreeSet<String> suffixes = new TreeSet<>();
    for (String word : words) {
      for (int cut = 1; cut < word.length(); cut++) {
        if (starts.contains(word.substring(0, cut))) {
          suffixes.add(word.substring(cut));
        }
      }
    }
    return suffixes;
  }
}
