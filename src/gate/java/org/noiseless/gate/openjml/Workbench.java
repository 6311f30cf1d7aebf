package org.noiseless.gate.openjml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.Scratch;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.tools.Verifier;
import org.noiseless.gate.tools.Verifier.Verdict;

/**
 * A temporary copy of exactly the texts that were checked and hashed. OpenJML runs there, so it
 * finds no unverified class, no .jml file, no settings file, and no edit made meanwhile.
 */
final class Workbench implements Verifier.Session {
  static final int PROOF_STEPS = 20_000_000;

  /** A search for a contradiction mostly finds none, and would use up any budget. */
  private static final int FEASIBILITY_STEPS = 300_000;

  /**
   * Edits OpenJML's input to z3 where such a search starts. OpenJML awaits one "success" for the
   * first line, and still gets one. Products of variables are left opaque, because z3 can look for
   * their values for ever without counting a step.
   */
  private static final String LIMIT_THE_SEARCH =
      "/^(assert (= |__JML_FeasCheck_| [1-9][0-9]*))$/{"
          + "s/.*/(set-option :print-success false)(set-option :rlimit "
          + FEASIBILITY_STEPS
          + ")&(set-option :print-success true)/;n;"
          + "s/^(check-sat)$/(check-sat-using (using-params smt :arith.solver 2 :arith.nl false))/;}";

  private final Tools tools;
  private final Scratch scratch;
  private final List<String> command = new ArrayList<>();

  Workbench(Tools tools, Project project, int steps, int seed) throws IOException {
    tools.refuseSettingsFiles();
    tools.require("z3");
    this.tools = tools;
    scratch = new Scratch();
    project.files().forEach(file -> scratch.write(file.path(), file.text()));
    // OpenJML's own --solver-seed leaves z3's search as it is.
    String z3 = "%s rlimit=" + steps + " smt.random_seed=" + seed + " \"$@\"";
    // The script must end with z3, or OpenJML would wait for an answer for ever.
    String solver = "sed -u '" + LIMIT_THE_SEARCH + "' | { " + z3 + "; kill $$; }";
    command.addAll(
        List.of(
            tools.require("openjml").toString(),
            "--esc",
            "--exec=" + scratch.solverScript(tools, 60, solver),
            "--code-math=safe",
            "--spec-math=bigint",
            "--check-feasibility=precondition,exit",
            "--esc-max-warnings=1",
            "--progress",
            "--no-show-skipped",
            "--no-show-summary"));
  }

  Path folder() {
    return scratch.folder();
  }

  @Override
  public List<Verdict> prove(SourceFile file, List<String> methods) {
    return prove(file, methods, List.of());
  }

  List<Verdict> prove(SourceFile file, List<String> methods, List<String> options) {
    List<String> line = new ArrayList<>(command);
    line.addAll(options);
    line.add("--method=" + String.join(",", methods));
    line.addAll(List.of("-encoding", "UTF-8", "-sourcepath", ".:src/main/java", file.path()));
    Transcript transcript = new Transcript(tools.run(line, folder(), Tools.LAST_RESORT), methods);
    return methods.stream().map(transcript::verdict).toList();
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
