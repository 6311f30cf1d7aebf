package org.noiseless.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Shows JML and Java: coloured, each call linked to its method, each verdict from the ledger. */
final class CodeView {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>"
              + Listing.COMMENT
              + "|/\\*@|@\\*/)"
              + "|(?<clause>\\b(?:requires|ensures|maintaining|decreases|assignable|loop_writes"
              + "|assert|ghost|old)\\b)"
              + "|(?<keyword>\\\\[a-z]+|\\b(?:if|else|for|while|return|new|int|long|boolean)\\b)"
              + "|(?<!\\.)"
              + FormalText.CALL);
  private static final List<String> STYLES = List.of("comment", "clause", "keyword");

  private final FormalText formal;
  private final Map<String, String> verdicts = new HashMap<>();

  CodeView(FormalText formal, Ledger ledger) {
    this.formal = formal;
    ledger.methods().forEach(entry -> verdicts.put(entry.name(), entry.verdict()));
    ledger.axioms().forEach(axiom -> verdicts.put(axiom.replaceFirst("\\(.*", ""), "believed"));
  }

  /** Returns a method under a heading that folds it. A definition comes with its equations. */
  String folded(Excerpt method, boolean open) {
    String axiom = formal.unfolding(method).map(unfold -> "\n\n" + unfold.text()).orElse("");
    return """
        <details data-method="%s"%s><summary><code>%s</code> <small>%s</small></summary>
        %s<p class="file"><a href="%s">%s</a></p></details>
        """
        .formatted(
            method.qualifiedName(),
            open ? " open" : "",
            method.shortName(),
            verdicts.getOrDefault(
                method.qualifiedName(), method.body().isEmpty() ? "definition" : "not verified"),
            lines(method.owner(), method.text() + axiom, Map.of()),
            method.address(),
            Listing.path(method.owner()));
  }

  /** Returns a whole file, with an anchor at each method. */
  String whole(Listing listing) {
    Map<Integer, String> anchors =
        listing.methods().values().stream().collect(Collectors.toMap(Excerpt::line, Excerpt::name));
    return lines(listing.owner(), listing.text(), anchors);
  }

  /** Each line is a block of its own, so that a long one wraps under its own indentation. */
  private String lines(String owner, String text, Map<Integer, String> anchors) {
    StringBuilder html = new StringBuilder("<pre class=\"code\">");
    List<String> lines = coloured(owner, text).lines().toList();
    List<String> plain = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int indent = plain.get(i).length() - plain.get(i).stripLeading().length();
      String id = anchors.containsKey(i) ? " id=\"" + anchors.get(i) + "\"" : "";
      html.append("<span" + id + " style=\"--in:" + indent + "\">" + lines.get(i) + "\n</span>");
    }
    return html + "</pre>\n";
  }

  private String coloured(String owner, String text) {
    StringBuilder html = new StringBuilder();
    Matcher token = TOKEN.matcher(text);
    int done = 0;
    while (token.find()) {
      html.append(Html.escape(text.substring(done, token.start()))).append(mark(owner, token));
      done = token.end();
    }
    return html + Html.escape(text.substring(done));
  }

  private String mark(String owner, Matcher token) {
    String escaped = Html.escape(token.group());
    for (String style : STYLES) {
      if (token.group(style) != null) {
        return escaped.replaceAll("[^\n]+", "<i class=\"" + style + "\">$0</i>");
      }
    }
    // Calls stay out of the tab order: a page has hundreds, and the file's link reaches them all.
    return formal
        .called(owner, token.group())
        .map(callee -> "<a tabindex=\"-1\" href=\"" + callee.address() + "\">" + escaped + "</a>")
        .orElse(escaped);
  }
}
