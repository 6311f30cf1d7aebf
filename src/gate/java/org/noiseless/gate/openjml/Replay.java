package org.noiseless.gate.openjml;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.Parallel;
import org.noiseless.gate.tools.Tools;

/** A second opinion: has OpenJML write each method's proof obligation, and gives it to cvc5. */
public record Replay(Tools tools, Project project, PrintStream out) {
  private static final Duration TIMEOUT = Duration.ofSeconds(5);

  /** What cvc5 made of an obligation. */
  enum Answer {
    CONFIRMED,
    UNDECIDED,
    UNREAD,
    REFUTED
  }

  /** Returns whether cvc5 confirmed something and refuted nothing. */
  public boolean run(List<SourceFile> files) throws IOException {
    String solver = tools.version("cvc5");
    List<Answer> answers;
    try (Workbench workbench = new Workbench(tools, project, 1, 0)) {
      List<SourceFile> wanted = files.stream().filter(f -> !f.obligations().isEmpty()).toList();
      answers =
          Parallel.map(2, wanted, file -> replay(workbench, file)).stream()
              .flatMap(List::stream)
              .toList();
    }
    out.printf(
        "%s confirms %d of %d obligations; %d undecided in %d s, %d not read, %d refuted.%n",
        solver,
        Collections.frequency(answers, Answer.CONFIRMED),
        answers.size(),
        Collections.frequency(answers, Answer.UNDECIDED),
        TIMEOUT.toSeconds(),
        Collections.frequency(answers, Answer.UNREAD),
        Collections.frequency(answers, Answer.REFUTED));
    return answers.contains(Answer.CONFIRMED) && !answers.contains(Answer.REFUTED);
  }

  private List<Answer> replay(Workbench workbench, SourceFile file) {
    Path folder = workbench.folder().resolve("smt").resolve(file.name());
    // OpenJML writes an obligation before z3 sees it, so z3 needs no steps.
    workbench.prove(file, file.obligations(), List.of("--smt=" + folder + "/%_.smt2"));
    List<Answer> answers =
        file.obligations().stream().map(method -> replay(workbench, folder, method)).toList();
    out.printf(
        "%s: %d of %d confirmed%n",
        file.name(), Collections.frequency(answers, Answer.CONFIRMED), answers.size());
    return answers;
  }

  private Answer replay(Workbench workbench, Path folder, String method) {
    List<String> command =
        List.of(
            tools.require("cvc5").toString(),
            "--incremental",
            "--tlimit-per=" + TIMEOUT.toMillis(),
            folder.resolve(Project.lastPart(method) + ".smt2").toString());
    Answer answer = answer(tools.run(command, workbench.folder(), TIMEOUT.multipliedBy(3)));
    if (answer != Answer.CONFIRMED) {
      out.println("  " + answer + " " + method);
    }
    return answer;
  }

  /** The obligation asks for a counterexample. Options meant for z3 get "unsupported". */
  static Answer answer(Tools.Run run) {
    List<String> lines = run.output().lines().filter(line -> !line.equals("unsupported")).toList();
    return switch (String.join(" ", lines)) {
      case "unsat" -> Answer.CONFIRMED;
      case "sat" -> Answer.REFUTED;
      case "unknown" -> Answer.UNDECIDED;
      default -> run.exit() == -1 ? Answer.UNDECIDED : Answer.UNREAD;
    };
  }
}
