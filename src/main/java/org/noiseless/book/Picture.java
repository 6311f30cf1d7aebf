package org.noiseless.book;

import java.util.List;

/** One drawing, or several to step through. */
record Picture(List<Frame> frames) {
  record Frame(String svg, String caption) {}

  static Picture of(String svg, String caption) {
    return new Picture(List.of(new Frame(svg, caption)));
  }

  /** Returns the finished drawing. */
  String svg() {
    return frames.get(frames.size() - 1).svg();
  }

  /** Holds every frame. The page's script adds the buttons and shows one frame at a time. */
  String html(String name) {
    StringBuilder html = new StringBuilder();
    html.append("<div class=\"" + (frames.size() > 1 ? "steps" : "picture") + "\"");
    html.append(" id=\"" + name + "\">\n");
    for (Frame frame : frames) {
      html.append("<figure>" + frame.svg());
      html.append("<figcaption>" + Html.escape(frame.caption()) + "</figcaption></figure>\n");
    }
    return html + "</div>\n";
  }
}
