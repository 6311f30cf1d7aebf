package org.noiseless;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.noiseless.cli.Cli;

/** Holds the manual to the product: its examples run and print what it shows. */
class DocsTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```sh\n((?:(?!```).)*+)```\n(?:\n```text\n(.*?)```)?");
  private static final Pattern COMMAND =
      Pattern.compile("(?:noiseless|mvn .* && bin/noiseless) ([^#]*)(#.*)?");
  private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]|'[^']*'|\"[^\"]*\")+");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

  /** Examples that need a shell, another program or a file of the reader's own. */
  private static final Pattern NOT_IN_PROCESS = Pattern.compile("[|<>$\\\\]| -- |noiseless book");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      List<Path> pages = files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
      return Stream.concat(Stream.of(README), pages.stream());
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhereAndExamplesPrintWhatIsShown(Path page) throws IOException {
    String text = Files.readString(page);
    LINK.matcher(text)
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    for (MatchResult example : EXAMPLE.matcher(text).results().toList()) {
      List<String> lines = example.group(1).lines().toList();
      if (NOT_IN_PROCESS.matcher(example.group(1)).find()
          || !lines.stream().allMatch(COMMAND.asMatchPredicate())) {
        continue;
      }
      StringBuilder printed = new StringBuilder();
      for (String line : lines) {
        Cli run = Cli.run(words(COMMAND.matcher(line).replaceFirst("$1")));
        assertThat(run.exit()).as(line + ": " + run.err()).isLessThan(2);
        printed.append(run.out());
      }
      if (example.group(2) != null) {
        assertThat(printed.toString()).as(example.group(1)).matches(withGaps(example.group(2)));
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(README);
    pages()
        .skip(1)
        .forEach(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
  }

  @Test
  void theReadmesJavaCompilesAndPrintsWhatItsCommentsSay() throws IOException {
    String shown = Files.readString(README).split("```java\n")[1].split("```")[0];
    assertThat(Files.readString(Path.of("src/test/java/org/noiseless/ReadmeExample.java")))
        .contains(shown.replace("System.out", "out").indent(4));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ReadmeExample.run(new PrintStream(printed, true, StandardCharsets.UTF_8));
    List<String> comments = new ArrayList<>();
    shown
        .lines()
        .filter(line -> line.contains("// "))
        .forEach(line -> comments.add(line.split("// ")[1]));
    assertThat(printed.toString(StandardCharsets.UTF_8).lines()).isNotEmpty().isEqualTo(comments);
  }

  /** A line of three dots stands for lines left out. */
  private static String withGaps(String shown) {
    return "(?s)" + Pattern.quote(shown).replace("\n...\n", "\n\\E.*\\Q");
  }

  private static String[] words(String arguments) {
    return WORD.matcher(arguments)
        .results()
        .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toArray(String[]::new);
  }
}
