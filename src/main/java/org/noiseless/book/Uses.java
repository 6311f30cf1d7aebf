package org.noiseless.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which theorem uses which: its JML calls the other's, or its proof in words names the other. */
final class Uses {
  private static final int ROW = 24;
  private static final int SPINE = 130;
  private static final int WIDTH = 530;

  private final Map<Theorem, List<Theorem>> used = new LinkedHashMap<>();

  /** Takes the references in the "Proof" section of each theorem's words. */
  Uses(List<Theorem> theorems, FormalText formal, Function<Theorem, References> proofs) {
    for (Theorem theorem : theorems) {
      References words = proofs.apply(theorem);
      Set<Excerpt> reached =
          FormalText.reach(
              formal.methods(theorem, "theorem", "partial", "shipped"),
              method -> isOwn(method, theorem) ? formal.callees(method) : List.of());
      Set<String> owners =
          Stream.concat(reached.stream(), words.methods().stream())
              .map(Excerpt::owner)
              .collect(Collectors.toSet());
      used.put(
          theorem,
          theorems.stream()
              .filter(other -> !other.equals(theorem))
              .filter(
                  other ->
                      owners.contains(other.qualifiedClassName()) || words.cited().contains(other))
              .toList());
    }
  }

  List<Theorem> usedBy(Theorem theorem) {
    return used.getOrDefault(theorem, List.of());
  }

  List<Theorem> usersOf(Theorem theorem) {
    return used.keySet().stream().filter(user -> usedBy(user).contains(theorem)).toList();
  }

  /** Draws the theorems in the book's order, with an arc from each to those that use it. */
  Picture picture(Ledger ledger) {
    Drawing drawing = new Drawing();
    Map<Theorem, Integer> heights = new LinkedHashMap<>();
    int y = 0;
    String chapter = "";
    for (Theorem theorem : used.keySet()) {
      if (!theorem.chapter().equals(chapter)) {
        chapter = theorem.chapter();
        y += ROW + 8;
        drawing.label(SPINE + 12, y, "start", Drawing.GREY, chapter);
      }
      y += ROW;
      heights.put(theorem, y);
    }
    heights.forEach(
        (theorem, to) ->
            heights.forEach(
                (other, from) -> {
                  if (usedBy(theorem).contains(other)) {
                    arc(drawing, other.id() + " " + theorem.id(), from, to);
                  }
                }));
    heights.forEach((theorem, height) -> node(drawing, theorem, ledger.row(theorem), height));
    String caption =
        "Each arrow runs from a theorem to one whose proof uses it. Point at a name to pick out its arrows."
            + " A full dot is proved, and a hollow one is checked.";
    return Picture.of(drawing.svg(WIDTH, y + ROW, "Which theorem uses which"), caption);
  }

  /** What another theorem's proof calls is that theorem's business. */
  private static boolean isOwn(Excerpt method, Theorem theorem) {
    return method.owner().contains(".lemmas.")
        || method.owner().equals(theorem.qualifiedClassName());
  }

  private static void arc(Drawing drawing, String ends, int from, int to) {
    int bulge = SPINE - 14 - Math.min(150, (int) (5 * Math.sqrt(Math.abs(to - from))));
    drawing.add(
        """
        <path data-ends="%s" fill="none" stroke="%s" \
        d="M%s %sC%s %4$s %5$s %s %s %6$sm-6 -4l6 4l-6 4"/>"""
            .formatted(ends, Drawing.GREY, SPINE - 6, from, bulge, to, SPINE - 7));
  }

  private static void node(Drawing drawing, Theorem theorem, Ledger.Row row, int y) {
    drawing.add("<a href=\"" + Html.page(theorem) + "\" data-id=\"" + theorem.id() + "\">");
    drawing.dot(SPINE, y, 5, row.status() == Ledger.Status.PROVED ? Drawing.BLUE : Drawing.PAPER);
    drawing.label(SPINE + 12, y, "start", Drawing.BLUE, theorem.title());
    drawing.add("</a>");
  }
}
