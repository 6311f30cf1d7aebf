package org.noiseless.gate.openjml;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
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
    String solver = relay().replace("%", "%%") + " | { " + z3 + "; kill $$; }";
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

  private static String relay() {
    URL classes = Relay.class.getProtectionDomain().getCodeSource().getLocation();
    return "%s -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -cp %s %s"
        .formatted(
            Scratch.quoted(Path.of(System.getProperty("java.home"), "bin", "java")),
            Scratch.quoted(Path.of(URI.create(classes.toString()))),
            Relay.class.getName());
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
