package org.noiseless.book;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.noiseless.book.Picture.Frame;
import org.noiseless.code.ParseTree;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;

/** The library's Tunstall tree, a frame for each split. Inner nodes are numbered by their step. */
final class TunstallSteps {
  private static final int COLUMN = 60;
  private static final int LEVEL = 62;
  private static final int MARGIN = 24;

  private final Distribution<String> source;
  private final ParseTree tree;

  private TunstallSteps(Distribution<String> source, int bits) {
    this.source = source;
    tree = ParseTree.tunstall(source.integerWeights(), bits);
  }

  static Picture of(Distribution<String> source, int bits) {
    TunstallSteps steps = new TunstallSteps(source, bits);
    List<Frame> frames = new ArrayList<>();
    Rational meanLength = Rational.ZERO;
    for (int step = 0; step < steps.tree.innerNodes(); step++) {
      meanLength = meanLength.plus(steps.probability(step));
      String caption =
          "Split %s. There are now %s words, of mean length %s."
              .formatted(
                  step == 0 ? "the root" : "the most probable leaf, " + steps.word(step),
                  1 + (step + 1) * (source.size() - 1),
                  decimal(meanLength));
      frames.add(new Frame(steps.svg(step), caption));
    }
    return new Picture(frames);
  }

  private String svg(int step) {
    Drawing drawing = new Drawing();
    draw(drawing, tree.root(), step);
    int depth = IntStream.range(0, tree.leaves()).map(i -> tree.word(i).length).max().orElseThrow();
    return drawing.svg(COLUMN * tree.leaves(), LEVEL * depth + 3 * MARGIN, "A Tunstall tree");
  }

  private void draw(Drawing drawing, int node, int step) {
    int x = across(node);
    int y = down(node);
    String fill = Drawing.PALE_BLUE;
    if (node <= step) {
      fill = node == step ? Drawing.PALE_RED : Drawing.PAPER;
      for (int letter = 0; letter < source.size(); letter++) {
        int child = tree.child(node, letter);
        drawing.line(x, y, across(child), down(child), Drawing.GREY);
        draw(drawing, child, step);
      }
    } else {
      drawing.label(x, y + 24, word(node));
    }
    drawing.box(x - 25, y - 12, 50, 24, fill);
    drawing.label(x, y, decimal(probability(node)));
  }

  private int[] path(int node) {
    return tree.isLeaf(node) ? tree.word(tree.wordNumber(node)) : tree.split(node);
  }

  private String word(int node) {
    return Arrays.stream(path(node)).mapToObj(source.symbols()::get).collect(Collectors.joining());
  }

  private Rational probability(int node) {
    return Arrays.stream(path(node))
        .mapToObj(letter -> source.probability(source.symbols().get(letter)))
        .reduce(Rational.ONE, Rational::times);
  }

  private int across(int node) {
    return tree.isLeaf(node)
        ? COLUMN * tree.wordNumber(node) + COLUMN / 2
        : (across(tree.child(node, 0)) + across(tree.child(node, source.size() - 1))) / 2;
  }

  private int down(int node) {
    return MARGIN + LEVEL * path(node).length;
  }

  private static String decimal(Rational value) {
    return value.toDecimal(3, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
  }
}
