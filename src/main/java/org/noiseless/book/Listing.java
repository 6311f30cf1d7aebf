package org.noiseless.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of spec/, proofs/ or core, cut into its methods. The proof gate allows only final classes
 * of static methods there, with no strings, so counting braces is enough.
 *
 * @param owner the qualified name of the class
 * @param imports qualified names of classes
 * @param staticImports qualified names of the classes whose methods it may call unqualified
 */
record Listing(
    String owner,
    String text,
    List<String> imports,
    List<String> staticImports,
    Map<String, Excerpt> methods) {
  static final String CORE = "org.noiseless.core.";

  /** Any comment but one that holds JML. */
  static final String COMMENT = "//[^\n]*|/\\*(?!@)(?s:.*?)\\*/";

  private static final Pattern COMMENTS = Pattern.compile(COMMENT);
  private static final Pattern SIGNATURE =
      Pattern.compile("\\bstatic\\s[^;=(){}]*?(\\w+)\\([^;{]*([;{])");
  private static final Pattern IMPORT = Pattern.compile("import ([\\w.]+);");
  private static final Pattern STATIC_IMPORT =
      Pattern.compile("import static ([\\w.]+)\\.[\\w*]+;");

  static Listing parse(String owner, String text) {
    String code = COMMENTS.matcher(text).replaceAll(c -> c.group().replaceAll("[^\n]", " "));
    Map<String, Excerpt> methods = new LinkedHashMap<>();
    Matcher signature = SIGNATURE.matcher(code);
    int end = 0;
    while (signature.find(end)) {
      int start = Math.max(end, text.lastIndexOf("\n\n", contractStart(code, end, signature)));
      start = text.indexOf('\n', start) + 1;
      start += text.startsWith("\n", start) ? 1 : 0;
      boolean believed = signature.group(2).equals(";");
      int bodyStart = believed ? signature.end() : signature.start(2);
      end = believed ? bodyStart : closingBrace(owner, code, bodyStart);
      methods.merge(
          signature.group(1),
          new Excerpt(
              owner,
              signature.group(1),
              (int) text.substring(0, start).lines().count(),
              tidy(text.substring(start, end)),
              code.substring(start, bodyStart),
              code.substring(bodyStart, end)),
          Listing::overloads);
    }
    return new Listing(owner, text, names(IMPORT, code), names(STATIC_IMPORT, code), methods);
  }

  static String path(String owner) {
    return (owner.startsWith(CORE) ? "src/main/java/" : "") + owner.replace('.', '/') + ".java";
  }

  static String page(String owner) {
    return owner + ".html";
  }

  static String simpleName(String owner) {
    return owner.substring(owner.lastIndexOf('.') + 1);
  }

  private static int contractStart(String code, int from, Matcher signature) {
    int contract = code.substring(from, signature.start()).indexOf("normal_behavior");
    return contract == -1 ? signature.start() : from + contract;
  }

  private static int closingBrace(String owner, String code, int opening) {
    int depth = 0;
    for (int at = opening; at < code.length(); at++) {
      depth += code.charAt(at) == '{' ? 1 : 0;
      if (code.charAt(at) == '}' && --depth == 0) {
        return at + 1;
      }
    }
    throw new IllegalArgumentException(path(owner) + ": a brace is never closed");
  }

  /** Drops the indentation, and the opening of a JML comment that goes on past this method. */
  private static String tidy(String text) {
    return (text.contains("@*/") ? text : text.replaceFirst("^ */\\*@\n", "")).stripIndent();
  }

  private static Excerpt overloads(Excerpt first, Excerpt next) {
    return new Excerpt(
        first.owner(),
        first.name(),
        first.line(),
        first.text() + "\n\n" + next.text(),
        first.contract() + next.contract(),
        first.body() + next.body());
  }

  private static List<String> names(Pattern pattern, String code) {
    return pattern.matcher(code).results().map(match -> match.group(1)).toList();
  }
}
