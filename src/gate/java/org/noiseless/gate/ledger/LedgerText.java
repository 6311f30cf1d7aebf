package org.noiseless.gate.ledger;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Ledger;
import org.noiseless.book.Theorem;
import org.noiseless.gate.checks.SourceChecks;
import org.noiseless.gate.checks.Theorems;
import org.noiseless.gate.openjml.OpenJml;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.why3.Grounds;
import org.noiseless.gate.why3.Role;
import org.noiseless.gate.why3.Why3;

/**
 * The ledger as a function of the sources, the tools' versions and what each verifier discharged.
 * All else in it is derived, and derived again whenever it is compared.
 */
public final class LedgerText {
  /** Where the ledger is, from the project's root. */
  public static final String PATH = "proofs/ledger.txt";

  private static final List<String> VERIFIERS = List.of(OpenJml.NAME, Why3.NAME);

  private final Project project;
  private final Set<String> refused;
  private final Set<Discharged> discharged;
  private final Grounds grounds;

  /** Takes what the verifiers discharged on these sources. */
  public LedgerText(Project project, Set<Discharged> discharged) {
    this.project = project;
    this.refused = SourceChecks.refusedClasses(project);
    this.discharged = discharged;
    grounds = new Grounds(project);
  }

  /** Returns all that must be discharged in a class. Only Why3 checks definitions. */
  public static List<Discharged> obligations(SourceFile file) {
    return Why3.goals(file).stream().flatMap(LedgerText::obligations).toList();
  }

  private static Stream<Discharged> obligations(Method method) {
    return VERIFIERS.stream()
        .filter(verifier -> method.body().isPresent() || verifier.equals(Why3.NAME))
        .map(verifier -> new Discharged(verifier, method.qualifiedName()));
  }

  /** Returns what a recorded ledger shows as discharged on exactly these sources. */
  public static Set<Discharged> stillDischarged(Project project, String recorded) {
    Set<String> verdicts = new HashSet<>();
    for (String line : recorded.lines().filter(l -> l.matches("(method|definition) .*")).toList()) {
      List<String> words = List.of(line.split(" "));
      words.stream()
          .skip(4)
          .forEach(verdict -> verdicts.add(words.get(2) + " " + words.get(3) + " " + verdict));
    }
    Set<Discharged> kept = new HashSet<>();
    for (SourceFile file : project.files()) {
      String hash = project.hash(file);
      obligations(file).stream()
          .filter(
              o -> verdicts.contains(hash + " " + o.method() + " " + o.verifier() + ":verified"))
          .forEach(kept::add);
    }
    return kept;
  }

  /** Returns what is wrong with a recorded ledger: nothing if it is fresh and all is verified. */
  public static List<String> faults(Project project, String recorded) {
    Set<Discharged> discharged = stillDischarged(project, recorded);
    List<String> faults = new ArrayList<>(SourceChecks.refusals(project));
    for (SourceFile file : project.files()) {
      String missing =
          obligations(file).stream()
              .filter(obligation -> !discharged.contains(obligation))
              .map(obligation -> Project.lastPart(obligation.method()))
              .distinct()
              .collect(Collectors.joining(", "));
      if (!missing.isEmpty()) {
        faults.add(file.path() + ": not verified on today's sources: " + missing);
      }
    }
    List<String> tools = Ledger.parse(recorded).tools();
    if (faults.isEmpty() && !recorded.equals(new LedgerText(project, discharged).write(tools))) {
      faults.add(PATH + " is not what the gate would write");
    }
    return faults;
  }

  /** Counts what a ledger holds, in one line. */
  public static String summary(String text) {
    Ledger ledger = Ledger.parse(text);
    return "%d of %d methods verified, %d of %d definitions checked, %d of %d theorems proved, %d axioms believed."
        .formatted(
            text.lines().filter(line -> line.startsWith("method verified ")).count(),
            ledger.methods().size(),
            text.lines().filter(line -> line.startsWith("definition verified ")).count(),
            text.lines().filter(line -> line.startsWith("definition ")).count(),
            ledger.rows().stream().filter(row -> row.status() == Ledger.Status.PROVED).count(),
            ledger.rows().size(),
            ledger.axioms().size());
  }

  /** Returns the text, given each tool's name and version. */
  public String write(List<String> tools) {
    StringBuilder text =
        new StringBuilder("# Written by proofs/prove, never by hand. See docs/proofs.md.\n\n");
    tools.forEach(tool -> text.append("tool ").append(tool).append('\n'));
    text.append(
        "\n# Status, id, and the verified methods that state the theorem or a part of it.\n");
    text.append("# Then the verifiers that discharged all of it, and the axioms under it.\n");
    Catalogue.theorems().forEach(theorem -> text.append(rows(theorem)));
    text.append("\n# Believed, not proved.\n");
    project.files().stream()
        .flatMap(file -> file.methods().stream())
        .filter(method -> Role.of(method) == Role.AXIOM)
        .forEach(method -> text.append("axiom ").append(method.signature()).append('\n'));
    text.append(
        "\n# Verdict, hash of the class and of all that it uses, name, each verifier's verdict.\n");
    for (SourceFile file : project.files()) {
      String hash = project.hash(file);
      Why3.goals(file).forEach(method -> text.append(entry(method, hash)));
    }
    return text.toString();
  }

  private String entry(Method method, String hash) {
    List<Discharged> wanted = obligations(method).toList();
    return "%s %s %s %s%s\n"
        .formatted(
            method.body().isPresent() ? "method" : "definition",
            verdict(method, wanted),
            hash,
            method.qualifiedName(),
            spaced(wanted.stream().map(o -> o.verifier() + ":" + verdict(method, List.of(o)))));
  }

  private String verdict(Method method, List<Discharged> wanted) {
    if (refused.contains(method.owner())) {
      return "refused";
    }
    return discharged.containsAll(wanted) ? "verified" : "failed";
  }

  private String rows(Theorem theorem) {
    Optional<SourceFile> file = project.find(theorem.qualifiedClassName());
    List<Method> stated = file.map(Theorems::statements).orElse(List.of());
    List<String> verifiers =
        VERIFIERS.stream().filter(v -> !stated.isEmpty() && stands(file.orElseThrow(), v)).toList();
    boolean whole = stated.stream().allMatch(method -> method.name().startsWith("theorem"));
    List<Method> statements = new ArrayList<>();
    List<Method> proofs = new ArrayList<>();
    List<Method> restated = new ArrayList<>();
    if (verifiers.equals(VERIFIERS)) {
      statements.addAll(stated);
      statements.addAll(Theorems.shipped(project, file.orElseThrow()));
      proofs.addAll(stated);
      proofs.addAll(Theorems.links(file.orElseThrow()));
      restated.addAll(Theorems.restatedAxioms(project, file.orElseThrow()));
    }
    Stream<String> axioms = proofs.stream().flatMap(method -> grounds.axioms(method).stream());
    String rows =
        "theorem %1$s %2$s%3$s\nverifiers %2$s%4$s\nuses %2$s%5$s\n"
            .formatted(
                whole && !statements.isEmpty() ? "proved " : "checked",
                theorem.id(),
                names(statements),
                spaced(verifiers.stream().filter(verifier -> whole)),
                spaced(axioms.distinct().sorted()));
    return restated.isEmpty() ? rows : rows + "restates " + theorem.id() + names(restated) + "\n";
  }

  private static String names(List<Method> methods) {
    return spaced(methods.stream().map(Method::qualifiedName));
  }

  /** A proof stands only if every class that it uses is wholly verified too. */
  private boolean stands(SourceFile file, String verifier) {
    return !refused.contains(file.name())
        && project.closure(file).stream()
            .flatMap(part -> obligations(part).stream())
            .filter(obligation -> obligation.verifier().equals(verifier))
            .allMatch(discharged::contains);
  }

  private static String spaced(Stream<String> words) {
    return words.map(word -> " " + word).collect(Collectors.joining());
  }
}
