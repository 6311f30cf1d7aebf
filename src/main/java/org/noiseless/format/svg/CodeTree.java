package org.noiseless.format.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.noiseless.code.Code;
import org.noiseless.code.Codebook;
import org.noiseless.code.Codeword;
import org.noiseless.code.Dictionary;
import org.noiseless.code.Digits;
import org.noiseless.format.PlainText;
import org.noiseless.source.Alphabet;

/** Draws a code or a dictionary as a tree that grows to the right, with a label on each edge. */
public final class CodeTree {
  private static final int MAX_NODES = 4096;
  private static final int MAX_DEPTH = 256;
  private static final int STEP = 56;
  private static final int ROW = 28;
  private static final int MARGIN = 16;
  private static final int CHARACTER = 9;

  private final StringBuilder edges = new StringBuilder();
  private final StringBuilder marks = new StringBuilder();
  private final Node root = new Node();
  private final IntFunction<String> edgeLabel;
  private int step = STEP;
  private int nodes = 1;
  private int rows;
  private int width;

  /** Several labels mean a repeated codeword, and a label with children means a prefix. */
  private record Node(Map<Integer, Node> children, List<String> labels) {
    Node() {
      this(new TreeMap<>(), new ArrayList<>());
    }
  }

  private CodeTree(IntFunction<String> edgeLabel) {
    this.edgeLabel = edgeLabel;
  }

  /**
   * Returns an SVG document. Symbols are drawn by their {@code toString}, as text.
   *
   * @throws IllegalArgumentException if the tree has over 4096 nodes or is over 256 deep
   */
  public static <S> String svg(Code<S> code) {
    CodeTree tree = new CodeTree(digit -> Digits.format(new int[] {digit}, code.radix()));
    for (S symbol : code.symbols()) {
      Codeword codeword = code.codeword(symbol).orElseThrow();
      tree.insert(codeword.digits(), symbol.toString(), codeword);
    }
    return tree.document();
  }

  /**
   * Returns an SVG document of a parse tree: a symbol on each edge, and at each leaf the word and
   * its codeword in this radix.
   *
   * @throws IllegalArgumentException if the tree has over 4096 nodes or is over 256 deep
   */
  public static <S> String svg(Dictionary<S> dictionary, int radix) {
    Alphabet<S> alphabet = Alphabet.of(dictionary.symbols());
    List<String> names = alphabet.symbols().stream().map(Object::toString).toList();
    String joint = names.stream().allMatch(name -> name.length() == 1) ? "" : "+";
    CodeTree tree = new CodeTree(letter -> PlainText.symbol(names.get(letter)));
    Codebook codewords = dictionary.codebook(radix);
    for (int number = 0; number < dictionary.size(); number++) {
      int[] path = dictionary.word(number).stream().mapToInt(alphabet::indexOf).toArray();
      String word = String.join(joint, Arrays.stream(path).mapToObj(names::get).toList());
      tree.insert(path, word, codewords.codeword(number));
    }
    return tree.document();
  }

  private String document() {
    draw(root, MARGIN);
    return """
        <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$s" height="%2$s" \
        viewBox="0 0 %1$s %2$s" font-family="monospace" font-size="14">
        <title>Coding tree</title>
        <rect width="100%%" height="100%%" fill="#fff"/>
        <g fill="none" stroke="#667">
        %3$s</g>
        %4$s</svg>
        """
        .formatted(width, (rows - 1) * ROW + 3 * MARGIN, edges, marks);
  }

  private void insert(int[] path, String symbol, Codeword codeword) {
    Node node = root;
    for (int digit : path) {
      step = Math.max(step, CHARACTER * (edgeLabel.apply(digit).length() + 1));
      nodes += node.children.containsKey(digit) ? 0 : 1;
      node = node.children.computeIfAbsent(digit, absent -> new Node());
    }
    if (nodes > MAX_NODES || path.length > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "a picture has room for " + MAX_NODES + " nodes and a depth of " + MAX_DEPTH);
    }
    node.labels.add(PlainText.symbol(symbol) + " = " + codeword);
  }

  /** Draws a subtree and returns the height of its root. A labelled node has a row to itself. */
  private int draw(Node node, int x) {
    int own = node.labels.isEmpty() ? 0 : 2 * MARGIN + ROW * rows++;
    List<Integer> heights = new ArrayList<>();
    for (Map.Entry<Integer, Node> child : node.children.entrySet()) {
      int y = draw(child.getValue(), x + step);
      heights.add(y);
      text(x + 8, y - 5, "#a33", edgeLabel.apply(child.getKey()));
    }
    int y = own != 0 ? own : (heights.get(0) + heights.get(heights.size() - 1)) / 2;
    for (int childY : heights) {
      edges.append("<path d=\"M%s %sV%sh%s\"/>\n".formatted(x, y, childY, step));
    }
    String fill = own != 0 ? "#1b5e9e" : "#fff";
    marks.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"4\" fill=\"%s\" stroke=\"#667\"/>\n"
            .formatted(x, y, fill));
    if (own != 0) {
      text(x + 10, y + 5, "#111", String.join(", ", node.labels));
    }
    return y;
  }

  private void text(int x, int y, String colour, String words) {
    width = Math.max(width, x + CHARACTER * words.length() + MARGIN);
    marks.append(
        "<text x=\"%s\" y=\"%s\" fill=\"%s\">%s</text>\n"
            .formatted(x, y, colour, PlainText.markup(words)));
  }
}
