package org.noiseless.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.noiseless.book.Picture.Frame;
import org.noiseless.code.Code;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;

/**
 * Huffman's merges, a frame for each. They are read back from the library's lengths: at each depth,
 * from the deepest, the nodes pair off in order of weight.
 */
final class HuffmanSteps {
  private static final int COLUMN = 72;
  private static final int LEVEL = 56;
  private static final int MARGIN = 28;
  private static final int RADIUS = 18;

  private final Code<String> code;
  private final List<Node> merges = new ArrayList<>();
  private final List<Node> leaves = new ArrayList<>();
  private final Node root;

  /** A leaf has step 0 and no children; an inner node's step is the merge that makes it. */
  private record Node(String symbol, Rational weight, int step, int height, List<Node> children) {}

  private HuffmanSteps(Distribution<String> source) {
    code = Code.huffman(source);
    List<Node> level = new ArrayList<>();
    for (int depth = source.size() - 1; depth > 0; depth--) {
      List<Node> nodes = new ArrayList<>();
      for (String symbol : code.symbols()) {
        if (code.length(symbol) == depth) {
          nodes.add(new Node(symbol, source.weight(symbol), 0, 0, List.of()));
        }
      }
      nodes.addAll(level);
      nodes.sort(Comparator.comparing(Node::weight));
      level.clear();
      for (int i = 0; i < nodes.size(); i += 2) {
        level.add(merge(nodes.get(i), nodes.get(i + 1), merges));
      }
    }
    root = level.get(0);
    collect(root, leaves);
  }

  /** Takes two or more symbols of positive weight. */
  static Picture of(Distribution<String> source) {
    HuffmanSteps steps = new HuffmanSteps(source);
    List<Frame> frames = new ArrayList<>();
    frames.add(steps.frame(0, "Each symbol starts as a tree of its own, marked with its weight."));
    for (Node merge : steps.merges) {
      String caption =
          "Merge the two lightest trees: %s + %s = %s."
              .formatted(
                  merge.children().get(0).weight(),
                  merge.children().get(1).weight(),
                  merge.weight());
      frames.add(steps.frame(merge.step(), caption));
    }
    String last =
        "A symbol's length is its depth. The cost is "
            + steps.code.cost(source)
            + ": the sum of weight times length, and also the sum of the inner nodes.";
    frames.add(steps.frame(frames.size(), last));
    return new Picture(frames);
  }

  private static Node merge(Node light, Node heavy, List<Node> merges) {
    Rational weight = light.weight().plus(heavy.weight());
    int height = Math.max(light.height(), heavy.height()) + 1;
    Node parent = new Node("", weight, merges.size() + 1, height, List.of(light, heavy));
    merges.add(parent);
    return parent;
  }

  private static void collect(Node node, List<Node> leaves) {
    if (node.children().isEmpty()) {
      leaves.add(node);
    }
    node.children().forEach(child -> collect(child, leaves));
  }

  private Frame frame(int step, String caption) {
    Drawing drawing = new Drawing();
    List<Node> made = merges.stream().filter(merge -> merge.step() <= step).toList();
    for (Node merge : made) {
      for (Node child : merge.children()) {
        drawing.line(across(merge), down(merge), across(child), down(child), Drawing.GREY);
      }
    }
    made.forEach(
        merge -> node(drawing, merge, merge.step() == step ? Drawing.PALE_RED : Drawing.PAPER));
    for (Node leaf : leaves) {
      node(drawing, leaf, Drawing.PALE_BLUE);
      drawing.label(across(leaf), down(leaf) + 32, leaf.symbol());
      if (step > merges.size()) {
        String length = "length " + code.length(leaf.symbol());
        drawing.label(across(leaf), down(leaf) + 54, "middle", Drawing.BLUE, length);
      }
    }
    int height = down(leaves.get(0)) + 72;
    return new Frame(drawing.svg(COLUMN * leaves.size(), height, "A Huffman tree"), caption);
  }

  private void node(Drawing drawing, Node node, String fill) {
    drawing.dot(across(node), down(node), RADIUS, fill);
    drawing.label(across(node), down(node), node.weight().toString());
  }

  private int across(Node node) {
    return node.children().isEmpty()
        ? COLUMN * leaves.indexOf(node) + COLUMN / 2
        : (across(node.children().get(0)) + across(node.children().get(1))) / 2;
  }

  private int down(Node node) {
    return MARGIN + LEVEL * (root.height() - node.height());
  }
}
