package org.noiseless.book;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A "break this line" exercise: one of the faults that {@code proofs/prove faults} plants. */
final class PlantedFault {
  private static final String PATH = "proofs/faults.txt";
  private static final Pattern ENTRY =
      Pattern.compile("fault: +(.+)\nin: +(.+)\nreplace: +(.+)\nwith: +(.+)");

  private PlantedFault() {}

  static String html(String title, Sources sources, FormalText formal, CodeView view) {
    List<MatchResult> found =
        ENTRY.matcher(sources.text(PATH)).results().filter(e -> e.group(1).equals(title)).toList();
    if (found.isEmpty()) {
      throw new IllegalArgumentException(PATH + " has no fault '" + title + "'");
    }
    MatchResult fault = found.get(0);
    Excerpt method =
        formal
            .named(fault.group(2))
            .filter(excerpt -> excerpt.text().contains(fault.group(3)))
            .orElseThrow(
                () -> new IllegalArgumentException(fault.group(2) + " lacks " + fault.group(3)));
    return """
        <p>In <code>%s</code>, make this change:</p>
        <pre><del>%s</del>
        <ins>%s</ins></pre>
        %s<p>Then, with Why3 or OpenJML and the project's sources, watch the proof fail:</p>
        <pre><code>proofs/prove %s</code></pre>
        """
        .formatted(
            method.shortName(),
            Html.escape(fault.group(3)),
            Html.escape(fault.group(4)),
            view.folded(method, false),
            Listing.simpleName(method.owner()));
  }
}
