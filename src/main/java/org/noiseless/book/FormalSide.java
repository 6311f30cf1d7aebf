package org.noiseless.book;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The column beside a proof in words: the contract, then what it and the words speak of. */
final class FormalSide {
  private final CodeView view;
  private final StringBuilder html = new StringBuilder();
  private final Set<Excerpt> shown = new LinkedHashSet<>();

  /** Takes the methods that the words name. */
  FormalSide(FormalText formal, CodeView view, Theorem theorem, List<Excerpt> named) {
    this.view = view;
    List<Excerpt> statements = formal.statements(theorem);
    if (statements.isEmpty()) {
      html.append("<h2>In JML</h2>\n<p>This theorem has no formal statement.</p>\n");
    }
    section("In JML", statements.stream(), true);
    List<Excerpt> links = formal.methods(theorem, "shipped");
    List<Excerpt> shipped =
        links.stream()
            .flatMap(link -> formal.callees(link).stream())
            .filter(Excerpt::isJava)
            .toList();
    section("The Java that runs", shipped.stream(), false);
    section("From the Java to the theorem", links.stream(), false);
    List<Excerpt> definitions =
        formal.definitions(Stream.concat(statements.stream(), shipped.stream()).toList());
    List<Excerpt> axioms =
        definitions.stream().flatMap(function -> formal.unfolding(function).stream()).toList();
    section(
        "Definitions and axioms",
        Stream.concat(
            definitions.stream().filter(definition -> !axioms.contains(definition)),
            named.stream().filter(Excerpt::isDefinition)),
        false);
    section("Lemmas", named.stream().filter(Excerpt::isProof), false);
    section("Other Java", named.stream().filter(Excerpt::isJava), false);
    section("The hypotheses can be met", formal.methods(theorem, "instance").stream(), false);
  }

  String html() {
    return "<aside aria-label=\"The formal text\">\n" + html + "</aside>\n";
  }

  private void section(String heading, Stream<Excerpt> methods, boolean open) {
    List<Excerpt> fresh = methods.filter(shown::add).toList();
    if (!fresh.isEmpty()) {
      html.append("<h2>" + heading + "</h2>\n");
      fresh.forEach(method -> html.append(view.folded(method, open)));
    }
  }
}
