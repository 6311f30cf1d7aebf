package org.noiseless.book;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The files of KaTeX that a browser needs, with its licence. */
final class Katex {
  private static final String ROOT = "/META-INF/resources/webjars/katex/0.18.11/";
  private static final Pattern FONT = Pattern.compile("fonts/[\\w-]+\\.woff2");
  private static final String OLDER_FORMATS = ",url\\([^)]+\\) format\\(\"(woff|truetype)\"\\)";

  private Katex() {}

  /** Returns the content of each file by its path in the site. */
  static Map<String, byte[]> files() {
    String style =
        new String(read("dist/katex.min.css"), StandardCharsets.UTF_8)
            .replaceAll(OLDER_FORMATS, "");
    Map<String, byte[]> files = new TreeMap<>();
    files.put("katex/LICENSE", read("LICENSE"));
    files.put("katex/katex.min.js", read("dist/katex.min.js"));
    files.put("katex/katex.min.css", style.getBytes(StandardCharsets.UTF_8));
    FONT.matcher(style)
        .results()
        .forEach(font -> files.put("katex/" + font.group(), read("dist/" + font.group())));
    return files;
  }

  private static byte[] read(String path) {
    return Sources.resource(ROOT + path)
        .orElseThrow(() -> new IllegalArgumentException(ROOT + path + " is not in the jar"));
  }
}
