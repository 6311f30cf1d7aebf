package org.noiseless.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.Preset;
import org.noiseless.audit.conform.Task;
import org.noiseless.cli.audit.ConformReport;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.io.OutputFile;
import org.noiseless.cli.text.Names;
import org.noiseless.exact.Limits;
import org.noiseless.format.conform.ChildProcess;
import org.noiseless.format.conform.JunitXml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Drives another program over the conformance protocol. */
@Command(
    description = "Check another implementation, and find the smallest input on which it fails.")
final class ConformCommand extends Subcommand {
  private static final int MAX_SECONDS = 86_400;

  @Option(
      names = "--tasks",
      split = ",",
      paramLabel = "TASK",
      completionCandidates = TaskNames.class,
      description =
          "Any of lengths, codewords, shannon, decipherable, entropy, tunstall, elias."
              + " Each must then be checked (default: all that the program supports).")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "FORMAT",
      completionCandidates = PresetNames.class,
      description = "Use the tables and rules of deflate, jpeg, bzip2 or zstd.")
  private @Nullable String preset;

  @Option(names = "--no-empty-codeword", description = "Fail a lone symbol that gets length 0.")
  private boolean noEmptyCodeword;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the random cases (default: 1).")
  private long seed = 1;

  @Option(
      names = "--cases",
      paramLabel = "N",
      description = "Random cases for each task (default: 200).")
  private int cases = 200;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Time for each reply, the program's start included (default: 10).")
  private int seconds = 10;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
  private @Nullable String junit;

  @Option(names = "--force", description = "Replace the JUnit report if it exists.")
  private boolean force;

  @Mixin private OutputOptions output;

  @Parameters(paramLabel = "COMMAND", description = "After --, the program and its arguments.")
  private List<String> command = new ArrayList<>();

  /** The values of {@code --tasks}. */
  static final class TaskNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return namesOf(Task.all()).iterator();
    }
  }

  /** The values of {@code --preset}. */
  static final class PresetNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return namesOf(List.of(Preset.values())).iterator();
    }
  }

  @Override
  public int run(Console console) throws IOException {
    Conformance check = check();
    List<Task<?, ?>> offered = check.preset().map(Preset::tasks).orElse(Task.all());
    List<Task<?, ?>> named =
        names.stream()
            .<Task<?, ?>>map(name -> choose("task", name, Task.all()))
            .distinct()
            .toList();
    if (!offered.containsAll(named)) {
      throw new IllegalArgumentException(
          "with --preset, a task must be " + Names.or(namesOf(offered)));
    }
    Duration timeOut = Duration.ofSeconds(Limits.checkRange("--timeout", seconds, 1, MAX_SECONDS));
    if (command.isEmpty()) {
      throw new IllegalArgumentException("no program given; try: conform -- python3 adapter.py");
    }
    // A bad --digits or --junit must not cost a whole run.
    output.places();
    OutputFile xmlFile = junit == null ? null : OutputFile.check(junit, force);
    ConformReport report;
    try (ChildProcess child = new ChildProcess(command, timeOut)) {
      report = ConformReport.run(child, check, named.isEmpty() ? offered : named, !named.isEmpty());
    }
    // Printed first, so that a full disk loses only the XML.
    output.print(console, report.report());
    if (xmlFile != null) {
      String xml = JunitXml.of(report.results(), report.missed());
      xmlFile.write(out -> out.write(xml.getBytes(StandardCharsets.UTF_8)));
    }
    return report.conforms() ? OK : FALSE;
  }

  private Conformance check() {
    Conformance check = Conformance.standard().withSeed(seed).withRandomCases(cases);
    if (preset != null) {
      check = check.withPreset(choose("preset", preset, List.of(Preset.values())));
    }
    return noEmptyCodeword ? check.withoutEmptyCodeword() : check;
  }

  private static <T> T choose(String kind, String typed, List<T> choices) {
    List<String> known = namesOf(choices);
    return choices.get(known.indexOf(Names.choose(kind, typed, known)));
  }

  private static List<String> namesOf(List<?> choices) {
    return choices.stream().map(Object::toString).toList();
  }
}
