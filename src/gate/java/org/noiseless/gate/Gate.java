package org.noiseless.gate;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.noiseless.book.Ledger;

/** The proof gate's command line, which proofs/prove starts. */
public final class Gate {
  private static final String USAGE =
      """
      proofs/prove                   prove everything afresh and write the ledger
      proofs/prove changed           the same, keeping the verdicts whose hash is unchanged
      proofs/prove CLASS...          prove these classes alone
      proofs/prove check             check the sources, without OpenJML
      proofs/prove ci                compare the ledger, and prove afresh if OpenJML is installed
      proofs/prove faults [WORD]     plant the faults of proofs/faults.txt, or those with this word
      proofs/prove mutants [REPORT]  judge the XML report of mvn -Ppit, without OpenJML
      proofs/prove survivors         plant the mutants of proofs/survivors.txt
      proofs/prove replay [CLASS...] give the proof obligations to cvc5
      OPENJML, Z3 and CVC5 name each program or its folder; otherwise the PATH is searched.
      """;

  private static final String PIT_REPORT = "target/pit-reports/mutations.xml";

  private final Path root;
  private final Tools tools;
  private final PrintStream out;
  private final Project project;

  private Gate(Path root, Tools tools, PrintStream out) {
    this.root = root;
    this.tools = tools;
    this.out = out;
    project = Project.read(root);
  }

  /** Runs on the project in the working directory. */
  public static void main(String[] arguments) {
    System.exit(run(Path.of(""), new Tools(System.getenv()), System.out, List.of(arguments)));
  }

  /** Returns 0 if all holds, 1 if something does not, and 2 if the gate could not run. */
  static int run(Path root, Tools tools, PrintStream out, List<String> arguments) {
    try {
      return new Gate(root, tools, out).dispatch(arguments) ? 0 : 1;
    } catch (Refusal refusal) {
      out.println(refusal.getMessage());
    } catch (IOException | UncheckedIOException | CompletionException failure) {
      out.println(failure);
    }
    return 2;
  }

  private boolean dispatch(List<String> arguments) throws IOException {
    List<String> rest = arguments.stream().skip(1).toList();
    return switch (arguments.isEmpty() ? "" : arguments.get(0)) {
      case "" -> writeLedger(Ledger.parse(""));
      case "changed" -> writeLedger(Ledger.parse(recorded()));
      case "check" -> report(SourceChecks.refusals(project), "The sources pass the checks.");
      case "ci" -> compare();
      case "faults" -> plantFaults(String.join(" ", rest));
      case "mutants" -> judgeMutants(rest.isEmpty() ? PIT_REPORT : rest.get(0));
      case "survivors" -> plantSurvivors();
      case "replay" -> new Replay(tools, project, out).run(select(rest));
      case "--help", "-h" -> report(List.of(), USAGE.strip());
      default -> proveAlone(select(arguments));
    };
  }

  private boolean writeLedger(Ledger earlier) throws IOException {
    List<String> versions = List.of(tools.version("openjml"), tools.version("z3"));
    Set<String> verified = new HashSet<>();
    if (earlier.tools().equals(versions)) {
      verified.addAll(LedgerText.stillVerified(project, earlier));
    }
    SourceChecks.refusals(project).forEach(out::println);
    Set<String> refused = SourceChecks.refusedClasses(project);
    List<SourceFile> open =
        project.files().stream()
            .filter(f -> !refused.contains(f.name()) && !verified.containsAll(f.obligations()))
            .toList();
    open.forEach(file -> file.obligations().forEach(verified::remove));
    verified.addAll(Prover.prove(tools, project, open, out));
    String text = new LedgerText(project, verified).write(versions);
    Path draft = Files.writeString(root.resolve(LedgerText.PATH + ".new"), text);
    Files.move(draft, root.resolve(LedgerText.PATH), StandardCopyOption.REPLACE_EXISTING);
    out.println("Wrote " + LedgerText.PATH + ": " + summary(text));
    return LedgerText.faults(project, text).isEmpty();
  }

  private boolean compare() throws IOException {
    String recorded = recorded();
    if (!report(
        LedgerText.faults(project, recorded), "The ledger is fresh: " + summary(recorded))) {
      return false;
    }
    if (tools.find("openjml").isEmpty()) {
      out.println(
          "OpenJML is not installed: only the ledger was compared, and nothing was proved.");
      return true;
    }
    String versions = tools.version("openjml") + " and " + tools.version("z3");
    boolean same = provesAll(List.copyOf(project.files()));
    out.printf(
        "Proved afresh with %s: the verdicts %s the ledger.%n",
        versions, same ? "match" : "differ from");
    return same;
  }

  private boolean proveAlone(List<SourceFile> files) throws IOException {
    List<String> refusals =
        SourceChecks.refusals(project).stream()
            .filter(
                line ->
                    files.stream()
                        .flatMap(file -> project.closure(file).stream())
                        .anyMatch(file -> line.startsWith(file.path())))
            .toList();
    refusals.forEach(out::println);
    return refusals.isEmpty() && provesAll(files);
  }

  private boolean provesAll(List<SourceFile> files) throws IOException {
    Set<String> verified = Prover.prove(tools, project, files, out);
    return files.stream().allMatch(file -> verified.containsAll(file.obligations()));
  }

  private boolean plantFaults(String word) throws IOException {
    List<Fault> faults =
        Fault.parse(Files.readString(root.resolve(Fault.PATH))).stream()
            .filter(fault -> fault.title().contains(word) || fault.method().contains(word))
            .toList();
    if (faults.isEmpty()) {
      throw new Refusal("no fault in " + Fault.PATH + " mentions " + word);
    }
    return new FaultTrial(tools, project, out).run(faults);
  }

  private boolean judgeMutants(String report) throws IOException {
    return new MutationScore(project, survivors(), out).check(Mutant.read(root.resolve(report)));
  }

  /** Only counts: these mutants give right answers, so the prover may accept them. */
  private boolean plantSurvivors() throws IOException {
    new FaultTrial(tools, project, out).run(survivors().stream().map(Survivor::fault).toList());
    return true;
  }

  private List<Survivor> survivors() throws IOException {
    return Survivor.parse(Files.readString(root.resolve(Survivor.PATH)));
  }

  /** Finds classes by their name, with or without the package, or by their path. */
  private List<SourceFile> select(List<String> names) {
    if (names.isEmpty()) {
      return List.copyOf(project.files());
    }
    return names.stream().flatMap(name -> select(name).stream()).distinct().toList();
  }

  private List<SourceFile> select(String name) {
    for (String refusal : project.unreadable()) {
      String path = refusal.substring(0, refusal.indexOf(':'));
      if (isNamed(path, name)) {
        throw new Refusal(refusal);
      }
    }
    List<SourceFile> files = project.files().stream().filter(f -> isNamed(f.path(), name)).toList();
    if (files.isEmpty()) {
      throw new Refusal("no class " + name + " in spec/, proofs/ or core; try --help");
    }
    return files;
  }

  private static boolean isNamed(String path, String name) {
    return path.equals(name) || ("/" + path).endsWith("/" + name.replace('.', '/') + ".java");
  }

  private String recorded() throws IOException {
    Path path = root.resolve(LedgerText.PATH);
    return Files.exists(path) ? Files.readString(path) : "";
  }

  private boolean report(List<String> faults, String allIsWell) {
    out.println(faults.isEmpty() ? allIsWell : String.join("\n", faults));
    return faults.isEmpty();
  }

  private static String summary(String text) {
    Ledger ledger = Ledger.parse(text);
    return "%d of %d methods verified, %d of %d theorems proved, %d methods believed."
        .formatted(
            ledger.methods().stream().filter(m -> m.verdict().equals("verified")).count(),
            ledger.methods().size(),
            ledger.rows().stream().filter(row -> row.status() == Ledger.Status.PROVED).count(),
            ledger.rows().size(),
            ledger.axioms().size());
  }
}
