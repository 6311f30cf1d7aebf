package org.noiseless.book;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Curves on two axes, with a key below. Floating point only places the ink. */
final class Chart {
  private static final int LEFT = 48;
  private static final int RIGHT = 460;
  private static final int TOP = 36;
  private static final int BOTTOM = 276;
  private static final int KEY = BOTTOM + 48;
  private static final int ROW = 22;
  private static final int MOST_DOTS = 16;
  private static final List<String> COLOURS = List.of(Drawing.BLUE, Drawing.RED, Drawing.GREEN);
  private static final List<String> DASHES = List.of("none", "8 4", "2 4");

  private final Drawing drawing = new Drawing();
  private final Axis across;
  private final Axis up;
  private int curves;

  /** Runs between two numbers, with a tick at each step. */
  record Axis(String title, double from, double to, double step) {
    /** Returns a coordinate, to a tenth of a pixel. */
    double place(double value, int start, int end) {
      return Math.round(10 * (start + (value - from) / (to - from) * (end - start))) / 10.0;
    }

    List<BigDecimal> ticks() {
      return IntStream.rangeClosed(0, (int) Math.round((to - from) / step))
          .mapToObj(i -> BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i)))
          .map(offset -> offset.add(BigDecimal.valueOf(from)).stripTrailingZeros())
          .toList();
    }
  }

  Chart(Axis across, Axis up) {
    this.across = across;
    this.up = up;
    for (BigDecimal tick : across.ticks()) {
      int x = (int) across.place(tick.doubleValue(), LEFT, RIGHT);
      drawing.line(x, TOP, x, BOTTOM, Drawing.FAINT);
      drawing.label(x, BOTTOM + 16, tick.toPlainString());
    }
    for (BigDecimal tick : up.ticks()) {
      int y = (int) up.place(tick.doubleValue(), BOTTOM, TOP);
      drawing.line(LEFT, y, RIGHT, y, Drawing.FAINT);
      drawing.label(LEFT - 8, y, "end", Drawing.INK, tick.toPlainString());
    }
    drawing.label((LEFT + RIGHT) / 2, BOTTOM + 40, across.title());
    drawing.label(8, 14, "start", Drawing.INK, up.title());
  }

  /** Adds a curve through its values at evenly spaced places 0 to steps, from edge to edge. */
  Chart curve(String name, int steps, IntToDoubleFunction value) {
    String colour = COLOURS.get(curves);
    List<String> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double x = new Axis("", 0, steps, 1).place(i, LEFT, RIGHT);
      double y = up.place(value.applyAsDouble(i), BOTTOM, TOP);
      points.add(x + " " + y);
      if (steps > 1 && steps <= MOST_DOTS) {
        drawing.dot((int) x, (int) y, 3, colour);
      }
    }
    int key = KEY + ROW * (curves + 1);
    drawing.add(
        "<path d=\"M%sM%s %sh32\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"/>"
            .formatted(String.join("L", points), LEFT, key, colour, DASHES.get(curves)));
    drawing.label(LEFT + 42, key, "start", Drawing.INK, name);
    curves++;
    return this;
  }

  /** Adds a named upright line. */
  Chart mark(String name, double value) {
    int x = (int) across.place(value, LEFT, RIGHT);
    drawing.line(x, TOP, x, BOTTOM, Drawing.INK);
    drawing.label(x, TOP - 12, name);
    return this;
  }

  String svg(String title) {
    return drawing.svg(RIGHT + 20, KEY + ROW * (curves + 1), title);
  }
}
