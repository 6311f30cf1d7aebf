package org.noiseless.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
  private final Miniature project = new Miniature();

  static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private String page(String name) {
    return project.site().get(name + ".html");
  }

  /** Returns the headings of the formal side, and each method with its verdict. */
  private List<String> side(String id) {
    String html = page(id);
    return all("(<h2>.*</h2>|(?: open)?><summary>.*</summary>)", html.split("<aside")[1]).stream()
        .map(part -> part.replaceAll("<[^>]*>", ""))
        .toList();
  }

  @Test
  void theSiteHasEveryPageAndEveryFileThatTheyLeadTo() {
    Map<String, String> site = project.site();
    assertThat(String.join(" ", site.keySet()))
        .isEqualTo(
            "chapter-large.html chapter-plausible.html chapter-reading.html chapter-small.html"
                + " docs/examples/two.csv first-one.html index.html org.noiseless.core.Adder.html"
                + " org.noiseless.core.Far.html proofs.lemmas.Steps.html proofs.small.FirstOne.html"
                + " proofs.small.Second.html second.html spec.Sums.html third.html");
    assertThat(site).containsEntry("docs/examples/two.csv", "a,b\n");
    assertThat(site.get("org.noiseless.core.Adder.html"))
        .contains(">src/main/java/org/noiseless/core/Adder.java</h1>")
        .contains("<span id=\"add\" style=\"--in:2\">  <i class=\"comment\">/** Adds")
        .containsOnlyOnce("<span id=");
  }

  @Test
  void theContractComesFirstAndTheRestIsFolded() {
    assertThat(side("first-one"))
        .containsExactly(
            "In JML",
            " open>FirstOne.theorem verified",
            "The Java that runs",
            ">Adder.add not verified",
            "From the Java to the theorem",
            ">FirstOne.shipped not verified",
            "Definitions and axioms",
            ">Sums.sum definition",
            ">Sums.at definition",
            ">Sums.axiom believed",
            "Lemmas",
            ">Steps.step failed",
            "The hypotheses can be met",
            ">FirstOne.instanceOfOne not verified");
    assertThat(page("first-one")).contains("#unfoldSum").doesNotContain("no formal statement");
    assertThat(side("third")).containsExactly("In JML");
    assertThat(page("third")).contains("This theorem has no formal statement.");
  }

  @Test
  void statusesComeFromTheLedger() {
    assertThat(page("first-one"))
        .contains(
            "<span class=\"badge proved\">proved</span> The formal statement holds for all sizes,"
                + " by prover 1, solver 2.");
    assertThat(page("second"))
        .contains("checked\">checked, part proved</span> Tested on generated inputs. A part is");
    assertThat(page("third"))
        .contains("checked\">checked</span> Tested on generated inputs. No machine has verified");
    assertThat(page("index")).contains("Of 3 theorems, 1 are proved, by prover 1, solver 2.");
    assertThat(all("<circle.* fill=\"(#\\w+)", page("index")))
        .containsExactly(Drawing.BLUE, Drawing.PAPER, Drawing.PAPER);
  }

  @Test
  void theGraphHasCallsThroughLemmasAndCitationsInTheProofOnly() {
    String index = page("index");
    assertThat(all("data-ends=\"(.*?)\"", index))
        .containsExactly("first-one second", "second third");
    assertThat(all("<circle cx=\"130\" cy=\"(\\d+)", index)).containsExactly("56", "80", "136");
    assertThat(index)
        .contains("M124 56C92 56 92 80 123 80m", "M124 80C79 80 79 136 123 136m")
        .contains("viewBox=\"0 0 530 160\"", "x=\"142\" y=\"117\"", "x=\"142\" y=\"141\"");
    assertThat(all("(<a href=\"\\S+\" data-id|\n</a>)", index)).hasSize(6);
    assertThat(all("class=\"related\">(.*)</p>", page("second")))
        .containsExactly(
            "Uses: <a href=\"first-one.html\">First</a>.",
            "Used by: <a href=\"third.html\">Third</a>.");
    assertThat(page("first-one")).doesNotContain("Uses:");
  }

  @Test
  void namingAnotherTheoremsMethodIsAUse() {
    project.files.put("proofs/large/Third.md", Miniature.words("By `FirstOne.theorem`."));
    assertThat(all("data-ends=\"(.*?)\"", page("index")))
        .containsExactly("first-one second", "first-one third");
  }

  @Test
  void pagesLeadOnInTheOrderOfReading() {
    String turn = "rel=\"((?:prev|next)\" href=\"[\\w-]+)";
    assertThat(all(turn, page("index"))).containsExactly("next\" href=\"chapter-small");
    assertThat(all(turn, page("second")))
        .containsExactly("prev\" href=\"first-one", "next\" href=\"chapter-large");
    assertThat(all(turn, page("chapter-reading")))
        .containsExactly("prev\" href=\"chapter-plausible");
    assertThat(page("third")).contains("<a href=\"chapter-large.html\">2. Large</a></nav>");
    assertThat(all("<li><a href=\"(\\S+)\"", page("index")))
        .containsExactly("first-one.html", "second.html", "third.html");
    assertThat(all("<li>(.*)</li>", page("chapter-small")))
        .hasSize(2)
        .startsWith(
            "<a href=\"first-one.html\">First</a> <span class=\"badge proved\">proved</span>"
                + "<p>1 &lt; 2.</p>");
  }

  @Test
  void aStatementsPowersAndSubscriptsAreSet() {
    assertThat(Html.scripts("D^−l < 2^(n(H + ε)) (2^b − p_min)"))
        .isEqualTo("D<sup>−l</sup> &lt; 2<sup>n(H + ε)</sup> (2<sup>b</sup> − p<sub>min</sub>)");
  }

  @Test
  void aTitleNamedScriptStaysText() {
    assertThat(project.site().values()).noneMatch(text -> text.contains("<script>"));
    assertThat(page("second")).contains("<title>&lt;script&gt;", "<h1>&lt;script&gt;");
  }

  @Test
  void aChapterInsertsWhatTheBuildComputes() {
    project.files.put(
        "proofs/book/large.md",
        "<!-- picture: code-tree -->\n<!-- refutation: channel-matrix -->\n"
            + "<!-- method: Adder.add -->\n<!-- fault: Allow zero -->\n");
    assertThat(project.site().get("pictures/code-tree.svg")).startsWith("<svg").contains("e = 111");
    assertThat(page("chapter-large"))
        .containsSubsequence(
            "<div class=\"picture\" id=\"code-tree\">\n<figure><svg",
            "<tr><th scope=\"row\">erasure channel</th><td>2 × 3</td></tr>",
            "data-method=\"org.noiseless.core.Adder.add\" open>",
            "<del>w &gt; 0</del>\n<ins>w &gt;= 0</ins>",
            "data-method=\"proofs.small.FirstOne.theorem\"><summary>",
            "<code>proofs/prove FirstOne</code>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <!-- picture: none -->    | there is no picture none
          <!-- refutation: none --> | there is no refutation none
          <!-- method: A.none -->   | there is no method A.none
          <!-- fault: None -->      | proofs/faults.txt has no fault 'None'
          <!-- fault: Stale -->     | proofs.small.FirstOne.theorem lacks gone
          <!-- table -->            | cannot insert 'table' here
          docs/examples/none.csv    | there is no docs/examples/none.csv
          """)
  void aBrokenReferenceNamesItsFile(String markdown, String message) {
    project.files.put("proofs/book/large.md", markdown);
    assertRefuses(project::site, "proofs/book/large.md: " + message);
  }

  @Test
  void aTheoremNeedsItsWordsInFiveSections() {
    project.files.put(
        "proofs/large/Third.md", Miniature.words("").replace("## Example", "## Sample"));
    assertRefuses(
        project::site,
        "proofs/large/Third.md: the sections must be"
            + " [Example, Statement, Proof, What the formal statement leaves out, Try it]");
    project.files.remove("proofs/large/Third.md");
    assertRefuses(project::site, "there is no proofs/large/Third.md");
  }
}
