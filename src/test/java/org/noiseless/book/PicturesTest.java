package org.noiseless.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.noiseless.book.PagesTest.all;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.noiseless.book.Chart.Axis;
import org.noiseless.book.Picture.Frame;
import org.noiseless.code.Code;
import org.noiseless.source.Distribution;

class PicturesTest {
  private static final double H = entropy(0.1);

  private static double entropy(double p) {
    return -(p * Math.log(p) + (1 - p) * Math.log(1 - p)) / Math.log(2);
  }

  private static String texts(String svg) {
    return String.join(" ", all(">([^<]*)</text>", svg));
  }

  /** Returns each shape as its kind and its attributes' values. */
  private static List<String> shapes(String svg) {
    return svg.lines()
        .skip(3)
        .map(
            line ->
                line.replaceAll(" (text-anchor|stroke)=\"[^\"]*\"|[\\w-]+=|</\\w+>|/>|[\"<]", ""))
        .map(line -> line.replace('>', ' ').strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Reads a point off a chart whose upright axis runs between these values. */
  private static void assertPoint(
      String svg, double low, double high, int curve, int index, double expected) {
    String point = all("d=\"M([^\"]*)M", svg).get(curve).split("L")[index];
    double share = (276 - Double.parseDouble(point.split(" ")[1])) / 240;
    assertThat(low + share * (high - low)).isCloseTo(expected, within(0.0005));
  }

  @Test
  void theReadmesPictureIsCurrent() throws IOException {
    assertThat(Files.readString(Path.of("docs/pictures/huffman-steps.svg")))
        .as("copy it from pictures/ in a freshly written book")
        .isEqualTo(Gallery.draw("huffman-steps").svg());
  }

  @Test
  void huffmanMergesTheTwoLightest() {
    List<Frame> frames = Gallery.draw("huffman-steps").frames();
    assertThat(frames.stream().flatMap(frame -> all("(\\d+.*\\d)", frame.caption()).stream()))
        .containsExactly(
            "5 + 8 = 13", "12 + 13 = 25", "19 + 24 = 43", "25 + 32 = 57", "43 + 57 = 100", "238");
    assertThat(texts(frames.get(0).svg())).isEqualTo("19 c 24 b 12 d 5 f 8 e 32 a");
    assertThat(all("<circle.* fill=\"(#\\w+)", frames.get(2).svg()))
        .startsWith(Drawing.PAPER, Drawing.PALE_RED, Drawing.PALE_BLUE);
    assertThat(frames.get(5).svg()).doesNotContain("length");
  }

  @Test
  void tunstallSplitsTheLikeliest() {
    Picture picture = TunstallSteps.of(Distribution.ofCounts(List.of("a", "b"), 7, 3), 2);
    assertThat(picture.frames())
        .extracting(Frame::caption)
        .containsExactly(
            "Split the root. There are now 2 words, of mean length 1.",
            "Split the most probable leaf, a. There are now 3 words, of mean length 1.7.",
            "Split the most probable leaf, aa. There are now 4 words, of mean length 2.19.");
    assertThat(texts(picture.svg())).isEqualTo("aaa 0.343 aab 0.147 0.49 ab 0.21 0.7 b 0.3 1");
    assertThat(picture.svg()).contains("viewBox=\"0 0 240 258\"");
    assertThat(shapes(picture.frames().get(0).svg()))
        .containsExactly(
            "path M157 24L105 86",
            "text 105 115 #111 a",
            "rect 80 74 50 24 #d9e8f7",
            "text 105 91 #111 0.7",
            "path M157 24L210 86",
            "text 210 115 #111 b",
            "rect 185 74 50 24 #d9e8f7",
            "text 210 91 #111 0.3",
            "rect 132 12 50 24 #fbdccb",
            "text 157 29 #111 1");
    assertThat(picture.html("t")).startsWith("<div class=\"steps\" id=\"t\">");
  }

  @Test
  void aSymbolNamedScriptStaysText() {
    Distribution<String> source = Distribution.ofCounts(List.of("<script>", "&"), 7, 3);
    for (Picture picture : List.of(HuffmanSteps.of(source), TunstallSteps.of(source, 2))) {
      assertThat(picture.html("p")).contains("&lt;script&gt;").doesNotContain("<script>");
    }
  }

  @Test
  void aCodewordShadesItsIntervalAndWhatItRulesOut() {
    Picture picture =
        Diagrams.kraftIntervals(Code.fromLengths(List.of("a", "b"), new int[] {1, 2}, 2));
    assertThat(shapes(picture.svg()))
        .containsExactly(
            "rect 16 36 224 36 #9cc3ea",
            "text 128 59 #111 0",
            "rect 240 36 224 36 #fff",
            "text 352 59 #111 1",
            "rect 16 72 112 36 #e6e6ea",
            "text 72 95 #111 00",
            "rect 128 72 112 36 #e6e6ea",
            "text 184 95 #111 01",
            "rect 240 72 112 36 #9cc3ea",
            "text 296 95 #111 10",
            "rect 352 72 112 36 #fff",
            "text 408 95 #111 11",
            "text 16 23 #111 0",
            "text 240 23 #111 1/2",
            "text 464 23 #111 1");
    assertThat(picture.html("k")).contains("0 0 480 124", "codewords 0, 10 (", "add up to 3/4.");
  }

  @Test
  void moveToFrontShowsTheListThatEachLetterFinds() {
    assertThat(texts(Diagrams.moveToFront("abc", "ccab").svg()))
        .endsWith("delta a b c c 3 0101 c a b c 1 1 c a b a 2 0100 a c b b 3 0101");
    String svg = Diagrams.moveToFront("ab", "ba").svg();
    assertThat(svg).contains("0 0 298 116");
    assertThat(shapes(svg))
        .startsWith(
            "text 36 23 #111 letter",
            "text 80 23 #111 list, front first",
            "text 188 23 #111 rank",
            "text 228 23 #111 delta")
        .endsWith(
            "rect 80 76 32 28 #fff",
            "text 96 95 #111 b",
            "rect 112 76 32 28 #fbdccb",
            "text 128 95 #111 a",
            "text 36 95 #111 a",
            "text 188 95 #111 2",
            "text 228 95 #1b5e9e 0100");
  }

  @Test
  void aChartHasAxesCurvesAndAKey() {
    String svg =
        new Chart(new Axis("x", 1, 3, 2), new Axis("y", 0.5, 1, 0.5))
            .mark("m", 2)
            .curve("rising", 2, i -> 0.5 + i / 4.0)
            .curve("flat", 1, i -> 1)
            .svg("T");
    assertThat(svg).contains("0 0 480 390", "<title>T</title>");
    assertThat(shapes(svg))
        .containsExactly(
            "path M48 36L48 276",
            "text 48 297 #111 1",
            "path M460 36L460 276",
            "text 460 297 #111 3",
            "path M48 276L460 276",
            "text 40 281 #111 0.5",
            "path M48 36L460 36",
            "text 40 41 #111 1",
            "text 254 321 #111 x",
            "text 8 19 #111 y",
            "path M254 36L254 276",
            "text 254 29 #111 m",
            "circle 48 276 3 #1b5e9e",
            "circle 254 156 3 #1b5e9e",
            "circle 460 36 3 #1b5e9e",
            "path M48.0 276.0L254.0 156.0L460.0 36.0M48 346h32 none 2 none",
            "text 90 351 #111 rising",
            "path M48.0 36.0L460.0 36.0M48 368h32 none 2 8 4",
            "text 90 373 #111 flat");
  }

  @Test
  void binaryEntropyFollowsItsFormula() {
    String svg = Gallery.draw("binary-entropy").svg();
    Stream.of(1, 11, 50, 99).forEach(i -> assertPoint(svg, 0, 1, 0, i, entropy(i / 100.0)));
    assertThat(svg).doesNotContain("<circle");
  }

  @Test
  void blockRatesLieWithinTheirBounds() {
    String svg = Gallery.draw("block-rates").svg();
    assertPoint(svg, 0.25, 1.5, 0, 1, (0.81 + 2 * 0.09 + 3 * 0.1) / 2);
    assertPoint(svg, 0.25, 1.5, 1, 3, H + 0.25);
    assertPoint(svg, 0.25, 1.5, 2, 1, H);
  }

  @Test
  void tunstallRatesAreBitsOverMeanLength() {
    String svg = Gallery.draw("tunstall-rates").svg();
    assertPoint(svg, 0.4, 1, 0, 1, 2 / (1 + 0.9 + 0.81));
    assertPoint(svg, 0.4, 1, 1, 0, H);
  }

  @Test
  void theBestCoderKeepsTheLikeliestBlocks() {
    // Nine bits number the block with no b, the 40 with one, and 471 of those with two.
    double kept = Math.pow(0.9, 38) * (0.81 + 40 * 0.09 + 471 * 0.01);
    assertPoint(Gallery.draw("error-rates").svg(), 0, 1, 0, 1, 1 - kept);
  }

  @Test
  void markovEntropiesFallToTheRate() {
    // The contexts aa, ab, ba and bb have the stationary weights 9, 1, 1 and 1.8.
    double rate = (11 * H + 1.8) / 12.8;
    double second = (10 * H + 2.8 * entropy(1 / 2.8)) / 12.8;
    String svg = Gallery.draw("markov-entropies").svg();
    assertPoint(svg, 0.5, 0.8, 0, 2, (entropy(10 / 12.8) + second + rate) / 3);
    assertPoint(svg, 0.5, 0.8, 1, 1, second);
    assertPoint(svg, 0.5, 0.8, 2, 0, rate);
  }

  @Test
  void everyPictureStandsBesideATheorem() {
    List<String> names =
        Catalogue.theorems().stream().flatMap(row -> Gallery.beside(row).stream()).toList();
    assertThat(names.stream().distinct()).hasSize(11);
    assertThat(texts(Gallery.draw("parse-tree").svg())).contains("bba = 10");
    assertThat(texts(Gallery.draw("kraft-intervals").svg())).contains("110 111");
    assertThat(texts(Gallery.draw("move-to-front").svg())).endsWith("c d a b a 3 0101");
    assertThat(Gallery.draw("tunstall-steps").frames()).hasSize(7);
  }
}
