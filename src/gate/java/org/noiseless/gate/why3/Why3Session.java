package org.noiseless.gate.why3;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Refusal;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.NeutralNames;
import org.noiseless.gate.tools.Scratch;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.tools.Verifier;
import org.noiseless.gate.tools.Verifier.Verdict;

/** Has Why3 split a method into goals, and z3 prove each. Only "unsat" for every goal counts. */
final class Why3Session implements Verifier.Session {
  private static final int STEPS = 3_000_000;
  private static final int KILLED = 128 + 9;
  private static final String END_OF_GOAL = "(check-sat)\n";

  /** The prover here answers nothing. It lets Why3 list the goals, to name those that failed. */
  private static final String CONFIGURATION =
      """
      [main]
      magic = 14

      [prover]
      name = "None"
      version = "0"
      command = "echo unknown"
      driver = "%s"
      """;

  private final Tools tools;
  private final Project project;
  private final Translation translation;
  private final Scratch scratch;
  private final Path driver;
  private final Path configuration;
  private final Path solver;
  private final AtomicInteger modules = new AtomicInteger();

  Why3Session(Tools tools, Project project, int seed) throws IOException {
    List.of("why3", "z3").forEach(tools::require);
    this.tools = tools;
    this.project = project;
    translation = new Translation(project);
    scratch = new Scratch();
    try (InputStream text = Why3Session.class.getResourceAsStream("smt.drv")) {
      driver = scratch.write("smt.drv", new String(text.readAllBytes(), StandardCharsets.UTF_8));
    }
    configuration = scratch.write("why3.conf", CONFIGURATION.formatted(driver));
    String options = "rlimit=" + STEPS + " smt.random_seed=" + seed;
    solver = scratch.solverScript(tools, 60, "exec %s " + options + " auto_config=false \"$@\"");
  }

  @Override
  public List<Verdict> prove(SourceFile file, List<String> methods) {
    return methods.stream().map(name -> prove(file, name)).toList();
  }

  private Verdict prove(SourceFile file, String name) {
    List<Method> named =
        Why3.goals(file).stream().filter(method -> method.qualifiedName().equals(name)).toList();
    try {
      if (named.size() != 1) {
        throw new Refusal(file.path(), named.get(0).line(), "two methods are named " + name);
      }
      return prove(named.get(0));
    } catch (Refusal refusal) {
      return new Verdict(name, List.of(refusal.getMessage()), Optional.empty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Verdict prove(Method method) throws IOException {
    String stem = "method" + modules.incrementAndGet();
    Path module = scratch.write(stem + ".mlw", translation.of(method));
    Path script = scratch.folder().resolve(stem + ".smt2");
    Tools.Run printing = tools.runInto(script, why3(module, "-D", driver.toString()));
    String goals = Files.readString(script);
    if (printing.exit() != 0 || !goals.endsWith(END_OF_GOAL)) {
      throw trouble(method, "Why3", printing);
    }
    int count = goals.split(Pattern.quote(END_OF_GOAL), -1).length - 1;
    goals = new NeutralNames(name -> name.startsWith("m_") || name.startsWith("v_")).rename(goals);
    // Starting z3 takes longer than most goals, so one process takes them all, each on its own.
    Files.writeString(
        script, "(push)\n" + goals.replace(END_OF_GOAL, END_OF_GOAL + "(pop)(push)\n"));
    // By default z3 will not unfold a recursive definition at the very call that it defines.
    String unfolding = "pi.block_loop_patterns=" + (Role.of(method) != Role.EQUATIONS);
    Tools.Run solving = run(List.of(solver.toString(), unfolding, script.toString()));
    Files.delete(script);
    List<String> answers = solving.output().lines().toList();
    if (solving.exit() == 0 && answers.equals(Collections.nCopies(count, "unsat"))) {
      return new Verdict(method.qualifiedName(), List.of(), Optional.empty());
    }
    List<Goal> listed = Goal.list(run(why3(module, "-P", "None")).output());
    if (solving.exit() == KILLED && answers.size() < listed.size()) {
      Goal stuck = listed.get(answers.size());
      String complaint = stuck.complaint(project, method) + "\n    z3 was ended on this goal.";
      return new Verdict(method.qualifiedName(), List.of(complaint), Optional.of("no answer"));
    }
    // Once a goal has used up its steps, z3 may only print errors. The answers before them stand.
    long answered = answers.stream().takeWhile(answer -> answer.matches("[a-z]+")).count();
    List<Goal> open =
        IntStream.range(0, (int) Math.min(answered, listed.size()))
            .filter(i -> !answers.get(i).equals("unsat"))
            .mapToObj(listed::get)
            .toList();
    if (open.isEmpty()) {
      throw trouble(method, "z3", solving);
    }
    return new Verdict(
        method.qualifiedName(),
        open.stream().map(goal -> goal.complaint(project, method)).distinct().toList(),
        Optional.of(open.get(0).role()));
  }

  /** The first split gives a goal for each statement, and the second one for each clause. */
  private List<String> why3(Path module, String option, String value) {
    return List.of(
        tools.require("why3").toString(),
        "prove",
        "--config=" + configuration,
        "--debug=ignore_unused_vars",
        "--apply-transform=split_vc",
        "--apply-transform=split_vc",
        option,
        value,
        module.toString());
  }

  private Tools.Run run(List<String> command) {
    return tools.run(command, scratch.folder(), Tools.LAST_RESORT);
  }

  private Refusal trouble(Method method, String tool, Tools.Run run) {
    String said =
        run.output().lines().filter(l -> !l.equals("unsat")).collect(Collectors.joining("\n"));
    return new Refusal(
        project.owner(method).path(),
        method.line(),
        "%s: %s ended with exit code %d: %s".formatted(method.name(), tool, run.exit(), said));
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
