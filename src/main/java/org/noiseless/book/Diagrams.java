package org.noiseless.book;

import java.util.Arrays;
import java.util.List;
import org.noiseless.code.Code;
import org.noiseless.code.Codeword;
import org.noiseless.code.EliasCode;
import org.noiseless.code.RecencyRanks;

/** The pictures that are made of boxes. */
final class Diagrams {
  private static final int LEFT = 16;
  private static final int SPAN = 448;
  private static final int ROW = 36;
  private static final int CELL = 32;

  private Diagrams() {}

  /** Draws each word of a binary code as its interval, with the words that it rules out below. */
  static Picture kraftIntervals(Code<String> code) {
    Drawing drawing = new Drawing();
    int longest = Arrays.stream(code.lengths()).max().orElseThrow();
    for (int length = 1; length <= longest; length++) {
      int width = SPAN >> length;
      for (int value = 0; value < 1 << length; value++) {
        String word = Integer.toBinaryString(value + (1 << length)).substring(1);
        int x = LEFT + width * value;
        drawing.box(x, ROW * length, width, ROW, fill(code, word));
        drawing.label(x + width / 2, ROW * length + ROW / 2, word);
      }
    }
    drawing.label(LEFT, ROW / 2, "0");
    drawing.label(LEFT + SPAN / 2, ROW / 2, "1/2");
    drawing.label(LEFT + SPAN, ROW / 2, "1");
    return Picture.of(
        drawing.svg(SPAN + 2 * LEFT, ROW * (longest + 1) + LEFT, "Codewords as intervals"),
        "The codewords "
            + String.join(", ", code.codewords().stream().map(Codeword::toString).toList())
            + " (blue) take intervals that do not overlap, and rule out the words below them"
            + " (grey). Their widths add up to "
            + code.kraftSum()
            + ".");
  }

  /** Draws the list that each letter of a text finds, with the letter's rank and codeword. */
  static Picture moveToFront(String alphabet, String text) {
    Drawing drawing = new Drawing();
    int list = 80;
    int rankColumn = list + CELL * alphabet.length() + 44;
    drawing.label(36, ROW / 2, "letter");
    drawing.label(list, ROW / 2, "start", Drawing.INK, "list, front first");
    drawing.label(rankColumn, ROW / 2, "rank");
    drawing.label(rankColumn + 40, ROW / 2, "start", Drawing.INK, "delta");
    List<Integer> blocks = text.chars().map(alphabet::indexOf).boxed().toList();
    for (int time = 0; time < blocks.size(); time++) {
      int y = ROW * (time + 1) + ROW / 2;
      List<Integer> past = blocks.subList(0, time);
      int rank = after(past, alphabet).encode(blocks.get(time));
      for (int place = 1; place <= alphabet.length(); place++) {
        int x = list + CELL * (place - 1);
        int block = after(past, alphabet).decode(place);
        drawing.box(x, y - 14, CELL, 28, place == rank ? Drawing.PALE_RED : Drawing.PAPER);
        drawing.label(x + CELL / 2, y, alphabet.substring(block, block + 1));
      }
      drawing.label(36, y, text.substring(time, time + 1));
      drawing.label(rankColumn, y, Integer.toString(rank));
      drawing.label(rankColumn + 40, y, "start", Drawing.BLUE, EliasCode.DELTA.encode(rank));
    }
    return Picture.of(
        drawing.svg(rankColumn + 110, ROW * (text.length() + 1) + 8, "Move to front"),
        "Coding "
            + text
            + ". Each letter is sent as its place in the list, then moves to the front.");
  }

  private static String fill(Code<String> code, String word) {
    return code.codewords().stream()
        .map(Codeword::toString)
        .filter(word::startsWith)
        .findFirst()
        .map(codeword -> codeword.equals(word) ? "#9cc3ea" : "#e6e6ea")
        .orElse(Drawing.PAPER);
  }

  private static RecencyRanks after(List<Integer> past, String alphabet) {
    RecencyRanks ranks = new RecencyRanks(alphabet.length());
    past.forEach(ranks::encode);
    return ranks;
  }
}
