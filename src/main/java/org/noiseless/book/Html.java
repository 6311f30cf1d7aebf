package org.noiseless.book;

/** Small pieces of HTML. */
final class Html {
  private Html() {}

  /** Returns text fit for content or a quoted attribute. Line ends are kept. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Sets the subscripts and powers of plain text, such as H_D and 2^(nR). */
  static String scripts(String text) {
    return escape(text)
        .replaceAll("_(\\w+)", "<sub>$1</sub>")
        .replaceAll("\\^(?:\\(((?:[^()]|\\([^()]*\\))*)\\)|(−?\\w))", "<sup>$1$2</sup>");
  }

  static String link(String address, String text) {
    return "<a href=\"" + escape(address) + "\">" + escape(text) + "</a>";
  }

  static String link(Theorem theorem) {
    return link(page(theorem), theorem.title());
  }

  static String page(Theorem theorem) {
    return theorem.id() + ".html";
  }

  /** Returns "proved", "checked" or "checked, part proved". */
  static String status(Ledger.Row row) {
    return row.status().word() + row.caveat();
  }

  static String badge(Ledger.Row row) {
    return "<span class=\"badge " + row.status().word() + "\">" + status(row) + "</span>";
  }

  /**
   * Returns a whole page.
   *
   * @param trail the links that follow the one to the contents
   */
  static String document(String title, String trail, String main) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <link rel="stylesheet" href="katex/katex.min.css">
        <link rel="stylesheet" href="book.css">
        <script defer src="katex/katex.min.js"></script>
        <script defer src="book.js"></script>
        </head>
        <body>
        <a class="skip" href="#main">Skip to the text</a>
        <header><nav aria-label="Where you are"><a href="index.html">Noiseless</a>%s</nav></header>
        <main id="main">
        %s</main>
        </body>
        </html>
        """
        .formatted(escape(title), trail, main);
  }
}
