package org.noiseless.code;

import static org.noiseless.code.SortedWords.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noiseless.core.Certificates;
import org.noiseless.core.DanglingSuffixes;

/**
 * Decides unique decipherability by a breadth-first search over dangling suffixes.
 *
 * <p>Two messages race. The one ahead leads by the tail of its last codeword, and the one behind
 * adds a codeword that agrees with that tail. The code is ambiguous exactly when some race ends
 * level. There are finitely many tails, so the search ends.
 *
 * <p>The search is not trusted. Verified code confirms the two messages of a level race, or else
 * that the leads are closed under the rules.
 */
final class SardinasPatterson {
  /** Race 0 is a codeword's own, and so never stands for a dangling suffix. */
  private static final int UNSEEN = 0;

  /** The table of short leads has one entry for this many digits of the code. */
  private static final int DIGITS_PER_NUMERAL = 4;

  private final SortedWords words;
  private final int[] digits;
  private final int radix;

  /** One race for each codeword alone, and then one for each dangling suffix as it is found. */
  private final List<Race> races = new ArrayList<>();

  // The number of the race that has a lead: by where the lead starts, by its numeral if it is
  // short, and else by where it ends in the first codeword that it starts.
  private final int[] raceByStart;
  private final int[] raceByNumeral;
  private final Map<Integer, Integer> raceByExtension = new HashMap<>();

  private @Nullable Race level;

  /**
   * The lead is the digits between two places, and {@code link} is its hint for the checker. The
   * race got here by adding a word to an earlier one.
   */
  private record Race(int from, int to, int link, int added, @Nullable Race earlier) {}

  /** What a search found, as yet unconfirmed. */
  sealed interface Finding {
    /** Fills in its parts of a certificate, as {@link Certificates} describes them. */
    void addTo(int[][] parts);
  }

  /** Two messages that are said to share an encoding. */
  record Level(Code.Ambiguity<Integer> messages) implements Finding {
    @Override
    public void addTo(int[][] parts) {
      parts[Certificates.FIRST] = messages.first().stream().mapToInt(Integer::intValue).toArray();
      parts[Certificates.SECOND] = messages.second().stream().mapToInt(Integer::intValue).toArray();
    }
  }

  /** Leads that are said to be closed under the rules, as {@link DanglingSuffixes} takes them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  record Suffixes(int[] order, int[] text, int[] starts, int[] ends, int[] links, int[] members)
      implements Finding {
    @Override
    public void addTo(int[][] parts) {
      parts[Certificates.ORDER] = order;
      parts[Certificates.TEXT] = text;
      parts[Certificates.STARTS] = starts;
      parts[Certificates.ENDS] = ends;
      parts[Certificates.LINKS] = links;
      parts[Certificates.MEMBERS] = members;
    }
  }

  private SardinasPatterson(Codebook code) {
    words = new SortedWords(code);
    digits = words.digits();
    radix = code.radix();
    raceByStart = new int[digits.length];
    raceByNumeral = new int[digits.length / DIGITS_PER_NUMERAL];
  }

  static Finding search(Codebook code) {
    return new SardinasPatterson(code).run();
  }

  private Finding run() {
    for (int place = 0; place < words.size(); place++) {
      int from = words.start(place);
      races.add(new Race(from, from + words.length(place), words.prefixOf(place), place, null));
    }
    for (int number = 0; number < races.size() && level == null; number++) {
      Race race = races.get(number);
      if (race.earlier == null) {
        catchUp(race, race.link);
      } else {
        catchUp(race, words.prefixAtOrBefore(race.link, digits, race.from, race.to));
        overtake(race);
      }
    }
    return level == null ? suffixes() : new Level(messages(level));
  }

  /** Adds each word that starts the lead, from the longest down. */
  private void catchUp(Race race, int longest) {
    for (int place = longest; place != NONE; place = words.prefixOf(place)) {
      int from = race.from + words.length(place);
      if (from == race.to) {
        level = new Race(from, from, NONE, place, race);
        return;
      }
      visit(from, race.to, place, race);
    }
  }

  /** Adds each word that the lead starts. */
  private void overtake(Race race) {
    for (int place = race.link + 1; startsWord(race.from, race.to, place); place++) {
      int start = words.start(place);
      visit(start + (race.to - race.from), start + words.length(place), place, race);
    }
  }

  private boolean startsWord(int from, int to, int place) {
    return place < words.size() && words.shared(place, digits, from, to) == to - from;
  }

  private void visit(int from, int to, int added, Race earlier) {
    if (raceByStart[from] != UNSEEN) {
      return;
    }
    // Many words end alike, so a short lead goes by its digits, read as a numeral after a leading
    // 1.
    long numeral = 1;
    for (int at = from; at < to && numeral < raceByNumeral.length; at++) {
      numeral = numeral * radix + digits[at];
    }
    boolean isShort = numeral < raceByNumeral.length;
    int number = isShort ? raceByNumeral[(int) numeral] : UNSEEN;
    if (number == UNSEEN) {
      int after = words.firstAfter(digits, from, to);
      number = races.size();
      if (isShort) {
        raceByNumeral[(int) numeral] = number;
      } else if (startsWord(from, to, after)) {
        // Equal leads start the same words, perhaps very many, so one lead must do for all.
        number = raceByExtension.merge(words.start(after) + (to - from), number, Math::min);
      }
      if (number == races.size()) {
        races.add(new Race(from, to, after - 1, added, earlier));
      }
    }
    raceByStart[from] = number;
  }

  private Suffixes suffixes() {
    return new Suffixes(
        IntStream.range(0, words.size()).map(words::symbol).toArray(),
        digits,
        races.stream().mapToInt(Race::from).toArray(),
        races.stream().mapToInt(Race::to).toArray(),
        races.stream().mapToInt(Race::link).toArray(),
        raceByStart);
  }

  /** Replays the race: each word went to the message that was behind. */
  private Code.Ambiguity<Integer> messages(Race last) {
    Deque<Integer> added = new ArrayDeque<>();
    for (Race race = last; race != null; race = race.earlier) {
      added.push(race.added);
    }
    List<Integer> first = new ArrayList<>();
    List<Integer> second = new ArrayList<>();
    int firstLeadsBy = 0;
    for (int place : added) {
      boolean toFirst = firstLeadsBy < 0;
      (toFirst ? first : second).add(words.symbol(place));
      firstLeadsBy += toFirst ? words.length(place) : -words.length(place);
    }
    return new Code.Ambiguity<>(first, second);
  }
}
