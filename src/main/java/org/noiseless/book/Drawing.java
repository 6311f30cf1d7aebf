package org.noiseless.book;

import org.noiseless.format.PlainText;

/** An SVG document, built from back to front. */
final class Drawing {
  static final String PAPER = "#fff";
  static final String INK = "#111";
  static final String GREY = "#667";
  static final String FAINT = "#dde";
  static final String BLUE = "#1b5e9e";
  static final String RED = "#b3401a";
  static final String GREEN = "#1d7044";
  static final String PALE_BLUE = "#d9e8f7";
  static final String PALE_RED = "#fbdccb";

  private final StringBuilder shapes = new StringBuilder();

  void add(String markup) {
    shapes.append(markup).append('\n');
  }

  void line(int fromX, int fromY, int toX, int toY, String colour) {
    add("<path d=\"M%s %sL%s %s\" stroke=\"%s\"/>".formatted(fromX, fromY, toX, toY, colour));
  }

  void box(int x, int y, int width, int height, String fill) {
    add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\" stroke=\"%s\"/>"
            .formatted(x, y, width, height, fill, GREY));
  }

  void dot(int x, int y, int radius, String fill) {
    add(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"%s\"/>"
            .formatted(x, y, radius, fill, GREY));
  }

  /** Writes text whose middle is at this height. The anchor is start, middle or end. */
  void label(int x, int y, String anchor, String colour, String text) {
    add(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>"
            .formatted(x, y + 5, anchor, colour, PlainText.markup(text)));
  }

  void label(int x, int y, String text) {
    label(x, y, "middle", INK, text);
  }

  String svg(int width, int height, String title) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" \
        viewBox="0 0 %1$s %2$s" font-family="sans-serif" font-size="15">
        <title>%3$s</title>
        <rect width="100%%" height="100%%" fill="#fff"/>
        %4$s</svg>
        """
        .formatted(width, height, PlainText.markup(title), shapes);
  }
}
