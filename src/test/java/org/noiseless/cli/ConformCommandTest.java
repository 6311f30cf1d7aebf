package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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

class ConformCommandTest {
  /** Takes on the integer 1 alone, whose codeword it gets from its argument. */
  private static final String ONLY_ONE =
      """
      id=0; while read line; do
        echo '{"id":'$id',"limits":{"minWeight":1,"maxWeight":1},"codeword":"'$0'"}'; id=$((id + 1))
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
    assertThat(right.json().get("passed").asInt()).isEqualTo(2);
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
