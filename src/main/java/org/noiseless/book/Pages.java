package org.noiseless.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes the text files of the site from the Markdown, the formal text and the ledger. */
final class Pages {
  private static final String INTRODUCTION = "proofs/book/introduction.md";
  private static final String STATEMENT = "<h2>Statement</h2>";
  private static final List<String> SECTIONS =
      List.of("Example", "Statement", "Proof", "What the formal statement leaves out", "Try it");
  private static final Pattern EXAMPLE = Pattern.compile("docs/examples/[\\w-]+\\.\\w+");

  private final Sources sources;
  private final Ledger ledger;
  private final List<Theorem> theorems;
  private final List<Chapter> chapters;
  private final FormalText formal;
  private final CodeView view;
  private final Gallery gallery = new Gallery();
  private final Map<String, String> files = new TreeMap<>();

  /** A page that has a place in the order of reading. */
  private record Page(String address, String title, String trail, String main) {}

  Pages(Sources sources, Ledger ledger, List<Theorem> theorems) {
    this.sources = sources;
    this.ledger = ledger;
    this.theorems = theorems;
    chapters = Chapter.of(theorems);
    formal = new FormalText(sources, theorems);
    view = new CodeView(formal, ledger);
  }

  /** Returns the content of each file by its path in the site. */
  Map<String, String> build() {
    Uses uses = new Uses(theorems, formal, this::proofReferences);
    List<Page> pages = new ArrayList<>();
    String title = "Lossless source coding, exact and proved";
    pages.add(plain("index.html", title, INTRODUCTION, theorems, uses));
    for (Chapter chapter : chapters) {
      pages.add(plain(chapter.page(), numbered(chapter), chapter.path(), chapter.theorems(), uses));
      chapter.theorems().forEach(theorem -> pages.add(theorem(chapter, theorem, uses)));
    }
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      String turns =
          (i == 0 ? "" : turn("prev", pages.get(i - 1)))
              + (i + 1 == pages.size() ? "" : turn("next", pages.get(i + 1)));
      String main = page.main() + "<nav class=\"turns\" aria-label=\"Pages\">" + turns + "</nav>\n";
      files.put(page.address(), Html.document(page.title(), page.trail(), main));
    }
    addListings();
    gallery.drawn().forEach((name, drawn) -> files.put("pictures/" + name + ".svg", drawn.svg()));
    return files;
  }

  /** Showing a file links its calls, which may bring in more files. */
  private void addListings() {
    int known;
    do {
      known = formal.listings().size();
      for (Listing listing : formal.listings()) {
        String path = Listing.path(listing.owner());
        files.computeIfAbsent(
            Listing.page(listing.owner()),
            page ->
                Html.document(
                    path, "", "<h1 class=\"path\">" + path + "</h1>\n" + view.whole(listing)));
      }
    } while (formal.listings().size() > known);
  }

  private Page plain(String address, String title, String path, List<Theorem> own, Uses uses) {
    Map<String, String> fixed = new LinkedHashMap<>();
    fixed.put("theorems", list(own));
    fixed.put("contents", contents());
    fixed.put("uses", uses.picture(ledger).html("uses"));
    String words = words(path, sources.text(path), new References(formal, theorems), fixed);
    String main = "<article>\n<h1>" + Html.escape(title) + "</h1>\n" + words + "</article>\n";
    return new Page(address, title, "", main);
  }

  private Page theorem(Chapter chapter, Theorem theorem, Uses uses) {
    References references = new References(formal, theorems);
    String picture =
        Gallery.beside(theorem)
            .map(name -> "<h2>In a picture</h2>\n" + gallery.html(name))
            .orElse("");
    String words =
        words(path(theorem), sources.text(path(theorem)), references, Map.of())
            .replace(STATEMENT, picture + STATEMENT);
    String main =
        """
        <div class="theorem">
        <article>
        <h1>%s</h1>
        <p class="status">%s %s</p>
        %s%s%s</article>
        %s</div>
        """
            .formatted(
                Html.escape(theorem.title()),
                Html.badge(ledger.row(theorem)),
                meaning(ledger.row(theorem)),
                words,
                related("Uses", uses.usedBy(theorem)),
                related("Used by", uses.usersOf(theorem)),
                new FormalSide(formal, view, theorem, references.methods()).html());
    return new Page(
        Html.page(theorem), theorem.title(), Html.link(chapter.page(), numbered(chapter)), main);
  }

  /** Also checks that the words have each section, in order. */
  private References proofReferences(Theorem theorem) {
    String markdown = sources.text(path(theorem));
    List<String> headings =
        markdown
            .lines()
            .filter(line -> line.startsWith("## "))
            .map(line -> line.substring(3))
            .toList();
    if (!headings.equals(SECTIONS)) {
      throw new IllegalArgumentException(path(theorem) + ": the sections must be " + SECTIONS);
    }
    References references = new References(formal, theorems);
    String proof =
        markdown.substring(markdown.indexOf("## Proof"), markdown.indexOf("## What the"));
    words(path(theorem), proof, references, Map.of());
    return references;
  }

  /** Also ships each example file that the words mention, so that their commands run. */
  private String words(
      String path, String markdown, References references, Map<String, String> fixed) {
    try {
      EXAMPLE
          .matcher(markdown)
          .results()
          .forEach(f -> files.put(f.group(), sources.text(f.group())));
      return new Prose(
              references::follow,
              references::page,
              (kind, name) -> fixed.containsKey(kind) ? fixed.get(kind) : insertion(kind, name))
          .html(markdown);
    } catch (IllegalArgumentException broken) {
      throw new IllegalArgumentException(path + ": " + broken.getMessage(), broken);
    }
  }

  private String insertion(String kind, String name) {
    return switch (kind) {
      case "picture" -> gallery.html(name);
      case "refutation" -> Refutations.html(name);
      case "fault" -> PlantedFault.html(name, sources, formal, view);
      case "method" ->
          view.folded(
              formal
                  .named(name)
                  .orElseThrow(() -> new IllegalArgumentException("there is no method " + name)),
              true);
      default -> throw new IllegalArgumentException("cannot insert '" + kind + "' here");
    };
  }

  private String contents() {
    long proved =
        theorems.stream().filter(row -> ledger.row(row).status() == Ledger.Status.PROVED).count();
    StringBuilder html = new StringBuilder();
    html.append(
        "<p>Of %s theorems, %s are proved, by %s.</p>\n"
            .formatted(theorems.size(), proved, tools()));
    for (Chapter chapter : chapters) {
      html.append("<h3>" + Html.link(chapter.page(), numbered(chapter)) + "</h3>\n");
      html.append("<ul class=\"theorems\">\n");
      chapter.theorems().forEach(theorem -> html.append("<li>" + entry(theorem) + "</li>\n"));
      html.append("</ul>\n");
    }
    return html.toString();
  }

  private String list(List<Theorem> own) {
    return own.stream()
        .map(row -> "<li>" + entry(row) + "<p>" + Html.scripts(row.statement()) + "</p></li>\n")
        .collect(Collectors.joining("", "<ul class=\"theorems\">\n", "</ul>\n"));
  }

  private String entry(Theorem theorem) {
    return Html.link(theorem) + " " + Html.badge(ledger.row(theorem));
  }

  private String meaning(Ledger.Row row) {
    if (row.status() == Ledger.Status.PROVED) {
      boolean java = row.statements().stream().anyMatch(name -> name.startsWith(Listing.CORE));
      return "The formal statement holds for all sizes, by "
          + tools()
          + (java ? ". The Java meets it within the bounds that its contracts require." : ".");
    }
    return row.statements().isEmpty()
        ? "Tested on generated inputs. No machine has verified the proof."
        : "Tested on generated inputs. A part is verified, by " + tools() + ".";
  }

  private String tools() {
    return Html.escape(String.join(", ", ledger.tools()));
  }

  private String numbered(Chapter chapter) {
    return (chapters.indexOf(chapter) + 1) + ". " + chapter.title();
  }

  private static String related(String label, List<Theorem> others) {
    String links = others.stream().map(Html::link).collect(Collectors.joining("; "));
    return others.isEmpty() ? "" : "<p class=\"related\">" + label + ": " + links + ".</p>\n";
  }

  private static String turn(String way, Page page) {
    return "<a rel=\"%s\" href=\"%s\">%s</a>"
        .formatted(way, page.address(), Html.escape(page.title()));
  }

  private static String path(Theorem theorem) {
    return theorem.wordsPath();
  }
}
