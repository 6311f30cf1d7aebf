package org.noiseless.gate.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits Java and its JML into tokens, and refuses text that two readers could read differently.
 */
final class Lexer {
  static final String END = "<end>";

  private static final Pattern DISGUISE = Pattern.compile("\\\\u|[\\p{Cntrl}&&[^\\n\\t]]");
  private static final Pattern OTHER_JML = Pattern.compile("/[/*]([+-][\\w.+-]*)?@");
  private static final Pattern MARGIN = Pattern.compile("(?m)^([ \\t]*)@+(?=\\s|$)|@+\\z");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\?[A-Za-z_]\\w*|(\\d+\\.(?!\\.)\\w*|\\.\\d\\w*)|\\d\\w*|\"\\w*\"|<=!=>|<==>|==>|<=="
              + "|\\.\\.|&&|\\|\\||\\+\\+|--|<<=?|>>>?=?|[-+*/%<>=!&|^]=|\\S");

  private final String path;
  private final List<Token> tokens = new ArrayList<>();
  private int line = 1;

  private Lexer(String path) {
    this.path = path;
  }

  static List<Token> tokens(String path, String text) {
    Matcher disguise = DISGUISE.matcher(text);
    if (disguise.find()) {
      int line = 1 + newlines(text.substring(0, disguise.start()));
      throw new Refusal(path, line, "a unicode escape or a control character can hide code");
    }
    Lexer lexer = new Lexer(path);
    lexer.scan(text, false);
    lexer.tokens.add(new Token(END, lexer.line, false));
    return lexer.tokens;
  }

  private void scan(String text, boolean jml) {
    Matcher token = TOKEN.matcher(text);
    int at = 0;
    while (token.find(at)) {
      line += newlines(text.substring(at, token.start()));
      at = token.start();
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        at = comment(text, at, jml);
      } else {
        tokens.add(new Token(token.group(), line, jml));
        at = token.end();
      }
    }
    line += newlines(text.substring(at));
  }

  /** Reads the comment at the given place and returns where it ends. */
  private int comment(String text, int at, boolean jml) {
    boolean plainJml = !jml && text.startsWith("/*@", at);
    if (!plainJml && OTHER_JML.matcher(text).region(at, text.length()).lookingAt()) {
      throw new Refusal(path, line, "JML belongs in plain block comments, with no key");
    }
    if (text.startsWith("//", at)) {
      int end = text.indexOf('\n', at);
      return end < 0 ? text.length() : end;
    }
    int end = text.indexOf("*/", at + 2);
    if (end < 0) {
      throw new Refusal(path, line, "a comment is not closed");
    }
    if (plainJml) {
      scan(MARGIN.matcher(" " + text.substring(at + 3, end)).replaceAll("$1"), true);
    } else {
      line += newlines(text.substring(at, end));
    }
    return end + 2;
  }

  private static int newlines(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }
}
