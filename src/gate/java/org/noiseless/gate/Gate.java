package org.noiseless.gate;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.noiseless.gate.checks.SourceChecks;
import org.noiseless.gate.faults.Fault;
import org.noiseless.gate.faults.FaultTrial;
import org.noiseless.gate.faults.Mutant;
import org.noiseless.gate.faults.MutationScore;
import org.noiseless.gate.faults.Survivor;
import org.noiseless.gate.faults.TrivialBodies;
import org.noiseless.gate.ledger.LedgerRun;
import org.noiseless.gate.ledger.LedgerText;
import org.noiseless.gate.openjml.OpenJml;
import org.noiseless.gate.openjml.Replay;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Refusal;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.ProofRun;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.tools.Verifier;
import org.noiseless.gate.why3.Grounds;
import org.noiseless.gate.why3.Translation;
import org.noiseless.gate.why3.Why3;

/** The proof gate's command line, which proofs/prove starts. */
public final class Gate {
  private static final String USAGE =
      """
      proofs/prove why3 [CLASS...]    prove these classes, or all, with Why3 alone
      proofs/prove                    prove everything with both verifiers and write the ledger
      proofs/prove changed            the same, keeping the verdicts whose hash is unchanged
      proofs/prove CLASS...           prove these classes, and leave the ledger as it is
      proofs/prove ci                 compare the ledger, and prove afresh with Why3 and any OpenJML
      proofs/prove seeds [CLASS...]   prove under each of three seeds for the solver
      proofs/prove faults [WORD]      plant the faults of proofs/faults.txt, or those with this word
      proofs/prove survivors          plant the mutants of proofs/survivors.txt
      proofs/prove trivial [CLASS...] show that no theorem holds of a trivial body, with Why3
      proofs/prove whyml CLASS...     print the WhyML that Why3 is given
      proofs/prove check              run the source checks, with no verifier
      proofs/prove mutants [REPORT]   judge the XML report of mvn -Ppit, with no verifier
      proofs/prove replay [CLASS...]  give OpenJML's proof obligations to cvc5
      CLASS, seeds, faults and survivors use each verifier that is installed. Put why3 or
      openjml before them to use that one alone.
      OPENJML, WHY3, Z3 and CVC5 name each program or its folder; otherwise the PATH is searched.
      """;

  private static final List<Integer> SEEDS = List.of(0, 1, 2);

  private static final String PIT_REPORT = "target/pit-reports/mutations.xml";

  private final Path root;
  private final Tools tools;
  private final PrintStream out;
  private final Project project;
  private final LedgerRun ledger;

  private Gate(Path root, Tools tools, PrintStream out) {
    this.root = root;
    this.tools = tools;
    this.out = out;
    project = Project.read(root);
    ledger = new LedgerRun(root, project, out);
  }

  /** Runs on the project in the working directory. */
  public static void main(String[] arguments) {
    System.exit(run(Path.of(""), new Tools(System.getenv()), System.out, List.of(arguments)));
  }

  /** Returns 0 if all holds, 1 if something does not, and 2 if the gate could not run. */
  public static int run(Path root, Tools tools, PrintStream out, List<String> arguments) {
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
      case "" -> ledger.write(tools, "");
      case "changed" -> ledger.write(tools, ledger.recorded());
      case "check" -> report(SourceChecks.refusals(project), "The sources pass the checks.");
      case "ci" -> compare();
      case "mutants" -> judgeMutants(rest.isEmpty() ? PIT_REPORT : rest.get(0));
      case "replay" -> new Replay(tools, project, out).run(select(rest));
      case "trivial" -> tryTrivialBodies(select(rest));
      case "whyml" -> printWhyMl(select(rest));
      case "--help", "-h" -> report(List.of(), USAGE.strip());
      case OpenJml.NAME -> dispatch(List.of(new OpenJml(tools)), rest);
      case Why3.NAME -> dispatch(List.of(new Why3(tools)), rest);
      default -> dispatch(installed(), arguments);
    };
  }

  private boolean dispatch(List<Verifier> verifiers, List<String> arguments) throws IOException {
    List<String> rest = arguments.stream().skip(1).toList();
    boolean holds = true;
    for (Verifier verifier : verifiers) {
      holds &=
          switch (arguments.isEmpty() ? "" : arguments.get(0)) {
            case "faults" -> new FaultTrial(verifier, project, out).run(faults(rest));
            case "survivors" -> plantSurvivors(verifier);
            case "seeds" -> prove(verifier, select(rest), SEEDS);
            default -> prove(verifier, select(arguments), List.of(0));
          };
    }
    return holds;
  }

  private List<Verifier> installed() {
    List<Verifier> installed = new ArrayList<>();
    for (Verifier verifier : List.of(new OpenJml(tools), new Why3(tools))) {
      if (tools.find(verifier.name()).isPresent()) {
        installed.add(verifier);
      } else {
        out.println(verifier.name() + " is not installed, so it gives no verdict.");
      }
    }
    if (installed.isEmpty()) {
      tools.require(Why3.NAME);
    }
    return installed;
  }

  /** A ledger can be forged, so it is believed only if Why3 proves everything again. */
  private boolean compare() throws IOException {
    String recorded = ledger.recorded();
    String fresh = "The ledger is fresh: " + LedgerText.summary(recorded);
    if (!report(LedgerText.faults(project, recorded), fresh)) {
      return false;
    }
    tools.require(Why3.NAME);
    boolean same = dispatch(installed(), List.of());
    out.println("Proved afresh: the verdicts " + (same ? "match" : "differ from") + " the ledger.");
    return same;
  }

  /** The source checks guard against OpenJML's faults. Why3 does without them. */
  private boolean prove(Verifier verifier, List<SourceFile> files, List<Integer> seeds)
      throws IOException {
    List<String> refusals = verifier instanceof OpenJml ? refusalsUnder(files) : List.of();
    refusals.forEach(out::println);
    if (!refusals.isEmpty()) {
      return false;
    }
    String versions = tools.version(verifier.name()) + " with " + tools.version("z3");
    int wanted = files.stream().mapToInt(file -> verifier.obligations(file).size()).sum();
    boolean all = true;
    for (int seed : seeds) {
      int proved = ProofRun.prove(verifier, project, files, seed, out).size();
      String under = seeds.size() > 1 ? " under seed " + seed : "";
      out.printf("%s proved %d of %d methods%s.%n", versions, proved, wanted, under);
      all &= proved == wanted;
    }
    if (all && verifier instanceof Why3) {
      out.println("Axioms believed: " + axiomsUnder(files));
    }
    return all;
  }

  private String axiomsUnder(List<SourceFile> files) {
    Grounds grounds = new Grounds(project);
    return files.stream()
        .flatMap(file -> Why3.goals(file).stream())
        .flatMap(method -> grounds.axioms(method).stream())
        .distinct()
        .sorted()
        .reduce((some, next) -> some + ", " + next)
        .orElse("none");
  }

  private List<String> refusalsUnder(List<SourceFile> files) {
    List<String> paths =
        files.stream().flatMap(f -> project.closure(f).stream()).map(SourceFile::path).toList();
    return SourceChecks.refusals(project).stream()
        .filter(line -> paths.stream().anyMatch(line::startsWith))
        .toList();
  }

  private boolean printWhyMl(List<SourceFile> files) {
    Translation translation = new Translation(project);
    for (SourceFile file : files) {
      for (Method method : Why3.goals(file)) {
        out.println("(* " + method.qualifiedName() + " *)\n" + translation.of(method));
      }
    }
    return true;
  }

  private List<Fault> faults(List<String> words) throws IOException {
    String word = String.join(" ", words);
    List<Fault> faults =
        Fault.parse(Files.readString(root.resolve(Fault.PATH))).stream()
            .filter(fault -> fault.title().contains(word) || fault.method().contains(word))
            .toList();
    if (faults.isEmpty()) {
      throw new Refusal("no fault in " + Fault.PATH + " mentions " + word);
    }
    return faults;
  }

  private boolean tryTrivialBodies(List<SourceFile> files) throws IOException {
    String listed = Files.readString(root.resolve(TrivialBodies.PATH));
    return new TrivialBodies(new Why3(tools), project, out)
        .run(files, TrivialBodies.exceptions(listed));
  }

  private boolean judgeMutants(String report) throws IOException {
    return new MutationScore(project, survivors(), out).check(Mutant.read(root.resolve(report)));
  }

  /** Only counts: these mutants give right answers, so a verifier may accept them. */
  private boolean plantSurvivors(Verifier verifier) throws IOException {
    new FaultTrial(verifier, project, out).run(survivors().stream().map(Survivor::fault).toList());
    return true;
  }

  private List<Survivor> survivors() throws IOException {
    return Survivor.parse(Files.readString(root.resolve(Survivor.PATH)));
  }

  /** Finds classes by their name, with or without the package, or by their path. */
  private List<SourceFile> select(List<String> names) {
    // A class that was not read could change what a name in another means.
    if (!project.unreadable().isEmpty()) {
      throw new Refusal(String.join("\n", project.unreadable()));
    }
    if (names.isEmpty()) {
      return List.copyOf(project.files());
    }
    return names.stream().flatMap(name -> select(name).stream()).distinct().toList();
  }

  private List<SourceFile> select(String name) {
    List<SourceFile> files = project.files().stream().filter(f -> isNamed(f.path(), name)).toList();
    if (files.isEmpty()) {
      throw new Refusal("no class " + name + " in spec/, proofs/ or core; try --help");
    }
    return files;
  }

  private static boolean isNamed(String path, String name) {
    return path.equals(name) || ("/" + path).endsWith("/" + name.replace('.', '/') + ".java");
  }

  private boolean report(List<String> faults, String allIsWell) {
    out.println(faults.isEmpty() ? allIsWell : String.join("\n", faults));
    return faults.isEmpty();
  }
}
