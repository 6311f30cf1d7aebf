package org.noiseless.code;

import static org.noiseless.code.SortedWords.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides unique decipherability by a breadth-first search over dangling suffixes.
 *
 * <p>Two messages race. The one ahead leads by the tail of its last codeword, and the one behind
 * adds a codeword that agrees with that tail. The code is ambiguous exactly when some race ends
 * level. There are finitely many tails, so the search ends.
 */
final class SardinasPatterson {
  private final SortedWords words;
  private final int[] firstTail;
  private final int radix;
  private final int numerals;
  private final BitSet seen = new BitSet();
  private final BitSet overtaken = new BitSet();
  private final Deque<Race> open = new ArrayDeque<>();

  /** The lead is a word from an offset on; the race got here by adding a word to an earlier one. */
  private record Race(int leader, int offset, int added, @Nullable Race earlier) {}

  private SardinasPatterson(Codebook code) {
    words = new SortedWords(code);
    firstTail = new int[words.size() + 1];
    for (int place = 0; place < words.size(); place++) {
      firstTail[place + 1] = firstTail[place] + words.word(place).length;
    }
    radix = code.radix();
    numerals = firstTail[words.size()];
  }

  static Optional<Code.Ambiguity<Integer>> ambiguity(Codebook code) {
    SardinasPatterson search = new SardinasPatterson(code);
    Optional<Code.Ambiguity<Integer>> found = search.levelRace().map(search::messages);
    if (found.isPresent()
        && !code.isAmbiguity(array(found.get().first()), array(found.get().second()))) {
      throw new IllegalStateException("the verified checker rejected an ambiguity");
    }
    return found;
  }

  private Optional<Race> levelRace() {
    for (int place = 0; place < words.size(); place++) {
      catchUp(new Race(place, 0, place, null), words.prefixOf(place));
    }
    while (!open.isEmpty()) {
      Race race = open.remove();
      int[] leader = words.word(race.leader);
      if (race.offset == leader.length) {
        return Optional.of(race);
      }
      int after = words.firstAfter(leader, race.offset);
      catchUp(race, words.prefixAtOrBefore(after - 1, leader, race.offset));
      overtake(race, after);
    }
    return Optional.empty();
  }

  /** Adds each word that starts the lead, from the longest down. */
  private void catchUp(Race race, int longest) {
    for (int place = longest; place != NONE; place = words.prefixOf(place)) {
      int offset = race.offset + words.word(place).length;
      visit(new Race(race.leader, offset, place, race));
    }
  }

  /** Adds each word that the lead starts. Equal leads give the same words, so one lead will do. */
  private void overtake(Race race, int first) {
    int[] leader = words.word(race.leader);
    int lead = leader.length - race.offset;
    for (int place = first;
        place < words.size() && words.shared(place, leader, race.offset) == lead;
        place++) {
      if (overtaken.get(tail(place, lead))) {
        return;
      }
      overtaken.set(tail(place, lead));
      visit(new Race(place, lead, place, race));
    }
  }

  private void visit(Race race) {
    int lead = leadOf(race);
    if (!seen.get(lead)) {
      seen.set(lead);
      open.add(race);
    }
  }

  /**
   * Numbers the leads. Many words end alike, so a short lead goes by its digits, read as a numeral
   * after a leading 1. A long one goes by its place, past those numerals.
   */
  private int leadOf(Race race) {
    int[] leader = words.word(race.leader);
    long numeral = 1;
    for (int at = race.offset; at < leader.length && numeral < numerals; at++) {
      numeral = numeral * radix + leader[at];
    }
    return numeral < numerals ? (int) numeral : numerals + tail(race.leader, race.offset);
  }

  /** Numbers the tails; an offset is from 1 to the word's length. */
  private int tail(int place, int offset) {
    return firstTail[place] + offset - 1;
  }

  /** Replays the race: each word went to the message that was behind. */
  private Code.Ambiguity<Integer> messages(Race level) {
    Deque<Integer> added = new ArrayDeque<>();
    for (Race race = level; race != null; race = race.earlier) {
      added.push(race.added);
    }
    List<Integer> first = new ArrayList<>();
    List<Integer> second = new ArrayList<>();
    int firstLeadsBy = 0;
    for (int place : added) {
      boolean toFirst = firstLeadsBy < 0;
      (toFirst ? first : second).add(words.symbol(place));
      firstLeadsBy += toFirst ? words.word(place).length : -words.word(place).length;
    }
    return new Code.Ambiguity<>(first, second);
  }

  private static int[] array(List<Integer> message) {
    return message.stream().mapToInt(Integer::intValue).toArray();
  }
}
