package org.noiseless.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.noiseless.cli.Cli;

class ConformCommandTest {
  /** Takes on the integer 1 alone, whose codeword it gets from its argument. */
  private static final String ONLY_ONE =
      """
      id=0; while read line; do
        echo '{"id":'$id',"limits":{"minWeight":1,"maxWeight":1},"codeword":"'$0'"}'; id=$((id + 1))
      done""";

  /** Takes on the lengths of one symbol alone, and gets the length from its argument. */
  private static final String LONE_SYMBOL =
      """
      id=0; while read line; do
        case $line in *'"lengths","weights"'*) reply='"lengths":['$0']';; *) reply='"unsupported":true';; esac
        echo '{"id":'$id',"limits":{"maxSymbols":1,"maxWeight":3},'$reply'}'; id=$((id + 1))
      done""";

  private static Cli conform(List<String> flags, String... command) {
    List<String> args = new ArrayList<>(List.of("conform", "--timeout=120", "--json"));
    args.addAll(flags);
    args.add("--");
    args.addAll(List.of(command));
    return Cli.run(args.toArray(String[]::new));
  }

  private static List<String> tasksPassedBy(String... command) {
    Cli run = conform(List.of("--cases=30"), command);
    assumeTrue(
        !run.err().contains("'" + command[0] + "'")
            && !run.err().contains("\"" + command[0] + "\""),
        run.err());
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    return run.json()
        .get("tasks")
        .valueStream()
        .filter(task -> task.get("passed").asInt() > 30)
        .map(task -> task.get("task").asText())
        .toList();
  }

  @Test
  void badUsageIsRefusedBeforeAnythingRuns() {
    Cli.run("conform").assertRefused("no program given; try: conform -- python3 adapter.py");
    Cli.run("conform", "--timeout=0", "x")
        .assertRefused("--timeout must be from 1 to 86400, not 0");
    Cli.run("conform", "--cases=-1", "x")
        .assertRefused("the number of random cases must be from 0 to 1000000, not -1");
    Cli.run("conform", "--junit=pom.xml", "x")
        .assertRefused("pom.xml: already exists; --force replaces it");
    assertThat(Cli.run("conform", "--tasks=huffman", "x").err())
        .startsWith("noiseless: no task 'huffman'");
    Cli.run("conform", "--preset=jpeg", "--tasks=elias", "x")
        .assertRefused("with --preset, a task must be lengths or codewords");
    assertThat(Cli.run("conform", "--preset=deflat", "x").err())
        .contains("no preset 'deflat'", "deflate");
    assertThat(Cli.run("conform", "--digits=-1", "x").err()).contains("--digits");
    assertThat(Cli.run("conform", "no-such-program").exit()).isEqualTo(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theExitCodeAndTheXmlFollowTheVerdict(@TempDir Path folder) throws Exception {
    Path xml = folder.resolve("report.xml");
    Function<String, List<String>> flags =
        last -> List.of("--tasks=elias,elias", "--cases=0", "--junit=" + xml, last);
    Cli right = conform(flags.apply("--seed=9"), "sh", "-c", ONLY_ONE, "1");
    assertThat(right.exit()).isZero();
    assertThat(right.json().get("passed").asInt()).isEqualTo(4);
    assertThat(right.json().get("seed").asText()).isEqualTo("9");
    assertThat(conform(flags.apply("--force"), "sh", "-c", ONLY_ONE, "--help").exit()).isEqualTo(1);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getElementsByTagName("failure")
                .item(0)
                .getTextContent())
        .startsWith("wrong: the codeword is '1', not '--help'");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyTaskIsListedByDefault() {
    Cli run = conform(List.of("--cases=0"), "true");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get("tasks")).hasSize(7);
    assertThat(run.json().at("/failures/0/detail").asText())
        .isEqualTo("exited with code 0 before it replied");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReportThatCannotBeWrittenIsRefusedBeforeTheProgramStarts(@TempDir Path folder) {
    Path started = folder.resolve("started");
    Cli run =
        conform(List.of("--junit=" + folder.resolve("nodir/x.xml")), "touch", started.toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("nodir").hasLineCount(1);
    assertThat(started).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anEmptyCodewordIsNotedOrForbidden() {
    String[] empty = {"sh", "-c", LONE_SYMBOL, "0"};
    Cli allowed = conform(List.of("--tasks=LENGTHS", "--cases=0"), empty);
    assertThat(allowed.exit()).isZero();
    assertThat(allowed.json().at("/notes/0").asText()).contains("--no-empty-codeword");
    Cli forbidden = conform(List.of("--tasks=lengths", "--cases=0", "--no-empty-codeword"), empty);
    assertThat(forbidden.json().at("/failures/0/outcome").asText()).isEqualTo("invalid");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPresetPicksItsTasksAndIsNamed() {
    JsonNode report =
        conform(List.of("--preset=Deflate", "--cases=0"), "sh", "-c", LONE_SYMBOL, "1").json();
    assertThat(report.get("preset").asText()).isEqualTo("deflate");
    assertThat(report.get("tasks").findValuesAsText("task"))
        .containsExactly("lengths", "codewords");
    assertThat(
            Cli.run(
                    "conform",
                    "--preset=deflate",
                    "--tasks=lengths",
                    "--cases=0",
                    "--",
                    "sh",
                    "-c",
                    LONE_SYMBOL,
                    "1")
                .out())
        .matches(
            "(?s)PASS: \\d+ passed and none failed in lengths \\(up to 1 symbol\\),"
                + " within the declared limits, with preset deflate and seed 1\\..*");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNamedTaskMustBeChecked() {
    Cli run = conform(List.of("--tasks=lengths,elias", "--cases=0"), "sh", "-c", LONE_SYMBOL, "1");
    assertThat(run.json().get("failed").asInt()).isZero();
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void theChoicesAreOfferedForCompletion() {
    assertThat(new ConformCommand.PresetNames())
        .containsExactly("deflate", "jpeg", "bzip2", "zstd");
    assertThat(new ConformCommand.TaskNames()).hasSize(7).startsWith("lengths");
  }

  @Test
  @Tag("slow")
  void theDeflateAdapterPassesItsPresetAndNoOther() {
    String[] adapter = {"python3", "docs/examples/adapters/deflate.py"};
    assertThat(tasksPassedBy(adapter)).containsExactly("lengths", "codewords");
    assertThat(conform(List.of("--preset=deflate", "--tasks=lengths,codewords"), adapter).exit())
        .isZero();
    assertThat(
            conform(List.of("--preset=zstd", "--cases=0"), adapter)
                .json()
                .get("failures")
                .findValuesAsText("outcome"))
        .containsOnly("wrong");
  }

  @Test
  @Tag("slow")
  void thePythonAdapterPasses() {
    assertThat(tasksPassedBy("python3", "docs/examples/adapters/adapter.py"))
        .containsExactly("lengths", "entropy");
  }

  @Test
  @Tag("slow")
  void theJavaScriptAdapterPasses() {
    assertThat(tasksPassedBy("node", "docs/examples/adapters/adapter.mjs"))
        .containsExactly("codewords", "shannon");
  }

  @Test
  @Tag("slow")
  void theJavaAdapterPasses() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(
            tasksPassedBy(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                "docs/examples/adapters/Adapter.java"))
        .containsExactly("elias");
  }
}
