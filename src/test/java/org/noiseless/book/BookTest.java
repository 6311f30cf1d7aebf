package org.noiseless.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.book.PagesTest.all;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.noiseless.cli.Cli;

/** Builds the real book, so a broken reference fails here, and runs every command in it. */
@Tag("slow")
class BookTest {
  private static final Pattern COMMANDS =
      Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?");

  static Stream<String> chapters() {
    return Chapter.of(Catalogue.theorems()).stream().map(Chapter::path);
  }

  static Stream<String> texts() {
    return Stream.concat(chapters(), Catalogue.theorems().stream().map(row -> row.wordsPath()));
  }

  private static List<String> lines(String text) {
    return text.lines().map(line -> line.replaceAll(" +", " ")).toList();
  }

  @Test
  void theCommandWritesASiteWithNoDeadLink(@TempDir Path folder) throws IOException {
    Path site = folder.resolve("site");
    assertThat(Cli.run("book", "-o", site.toString()))
        .isEqualTo(new Cli(0, "Open " + site.resolve("index.html") + " in a browser.\n", ""));
    Set<String> targets = new HashSet<>();
    Set<String> links = new HashSet<>();
    for (String file : Files.readAllLines(site.resolve(".noiseless-book"))) {
      targets.add(file);
      if (file.endsWith(".html")) {
        String html = Files.readString(site.resolve(file));
        all(" id=\"(.*?)\"", html).forEach(id -> targets.add(file + "#" + id));
        all(" (?:href|src)=\"(.*?)\"", html)
            .forEach(link -> links.add(link.startsWith("#") ? file + link : link));
      }
    }
    links.removeAll(targets);
    assertThat(links).isEmpty();
    assertThat(targets)
        .containsAll(Catalogue.theorems().stream().map(Html::page).toList())
        .contains("huffman-optimal.html#huffman-steps", "docs/examples/crowded.csv");
    assertThat(
            all("class=\"(refutation)", Files.readString(site.resolve("chapter-plausible.html"))))
        .hasSize(12);
  }

  @Test
  void everyContractIsInOneExcerpt() throws IOException {
    for (String folder : List.of("proofs", "src/main/java/org/noiseless/core")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          String text = Files.readString(file);
          assertThat(Listing.parse("any.Class", text).methods().values())
              .as(file.toString())
              .map(method -> all("(normal_behavior)", method.text()).size())
              .isEqualTo(all("(normal_behavior)", text).stream().map(contract -> 1).toList());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("texts")
  void everyCommandRunsAndPrintsTheLinesShown(String path) {
    List<MatchResult> blocks = COMMANDS.matcher(Sources.packaged().text(path)).results().toList();
    assertThat(blocks).isNotEmpty();
    for (MatchResult block : blocks) {
      StringBuilder printed = new StringBuilder();
      for (String command : block.group(1).lines().toList()) {
        assertThat(command).matches("noiseless [-\\w=,./ ]+");
        Cli run = Cli.run(command.substring("noiseless ".length()).split(" "));
        assertThat(run.err()).as(command).isEmpty();
        assertThat(run.out()).as(command).isNotBlank();
        printed.append(run.out());
      }
      if (block.group(2) != null) {
        assertThat(lines(printed.toString())).containsSubsequence(lines(block.group(2)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("chapters")
  void aChapterEndsWithExercisesThatACommandAnswers(String path) {
    String exercises = Sources.packaged().text(path).split("\n## Exercises\n")[1];
    assertThat(exercises).contains("<!-- fault: ").doesNotContain("\n## ");
    assertThat(Stream.of(exercises.split("\n### ")).skip(1))
        .hasSizeBetween(2, 3)
        .allSatisfy(
            text -> assertThat(text).containsSubsequence("#### Answer", "```sh", "```text"));
  }
}
