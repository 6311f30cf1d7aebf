package org.noiseless.book;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/**
 * Turns Markdown with formulas into HTML. Raw HTML stays text.
 *
 * @param reference where a name in backticks leads, if anywhere
 * @param link where a link's destination leads in the site
 * @param insertion the HTML for a line such as {@code <!-- picture: code-tree -->}
 */
record Prose(
    Function<String, Optional<String>> reference,
    UnaryOperator<String> link,
    BinaryOperator<String> insertion) {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
  private static final Pattern CODE_OR_FORMULA =
      Pattern.compile("(?s)```.*?```|`[^`]+`|\\$\\$([^$]+)\\$\\$|\\$([^$]+)\\$|(\\$)");
  private static final Pattern INSERTION = Pattern.compile("<!-- ([a-z]+):? ?(.*?) -->");
  private static final Pattern ANSWER = Pattern.compile("(?s)<h4>Answer</h4>(.*?)(?=<h[23]>|\\z)");

  // Formulas cross the Markdown parser as code spans, which it leaves alone, behind these marks.
  private static final String INLINE = "\uE000";
  private static final String DISPLAYED = "\uE001";

  /** Leaves out the title, which comes from the catalogue, and folds each exercise's answer. */
  String html(String markdown) {
    String body = markdown.replaceFirst("^# .*\n", "");
    String html =
        HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .nodeRendererFactory(context -> new Renderer(context.getWriter(), context::render))
            .build()
            .render(PARSER.parse(CODE_OR_FORMULA.matcher(body).replaceAll(Prose::shelter)));
    return ANSWER
        .matcher(html)
        .replaceAll("<details class=\"answer\"><summary>Answer</summary>$1</details>\n");
  }

  private static String shelter(MatchResult match) {
    if (match.group(3) != null) {
      throw new IllegalArgumentException("a formula is never closed");
    }
    String text = match.group();
    if (text.startsWith("$")) {
      String marked = match.group(1) != null ? DISPLAYED + match.group(1) : INLINE + match.group(2);
      text = "`" + marked.replace('\n', ' ') + "`";
    }
    return Matcher.quoteReplacement(text);
  }

  private String code(String text) {
    if (text.startsWith(INLINE) || text.startsWith(DISPLAYED)) {
      String kind = text.startsWith(INLINE) ? "math" : "math displayed";
      return "<span class=\"" + kind + "\">" + Html.escape(text.substring(1)) + "</span>";
    }
    String code = "<code>" + Html.escape(text) + "</code>";
    return reference.apply(text).map(to -> "<a href=\"" + to + "\">" + code + "</a>").orElse(code);
  }

  private String block(String text) {
    Matcher line = INSERTION.matcher(text);
    return line.matches()
        ? insertion.apply(line.group(1), line.group(2))
        : "<p>" + Html.escape(text) + "</p>\n";
  }

  private final class Renderer implements NodeRenderer {
    private final HtmlWriter out;
    private final Consumer<Node> others;

    Renderer(HtmlWriter out, Consumer<Node> others) {
      this.out = out;
      this.others = others;
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Set.of(Code.class, HtmlBlock.class, Link.class, Image.class);
    }

    @Override
    public void render(Node node) {
      if (node instanceof Code span) {
        out.raw(code(span.getLiteral()));
      } else if (node instanceof HtmlBlock raw) {
        out.raw(block(raw.getLiteral()));
      } else if (node instanceof Link anchor) {
        out.raw("<a href=\"" + Html.escape(link.apply(anchor.getDestination())) + "\">");
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
          others.accept(child);
        }
        out.raw("</a>");
      } else {
        throw new IllegalArgumentException("the book shows only pictures that it draws");
      }
    }
  }
}
