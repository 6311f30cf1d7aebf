package org.noiseless.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Ledger;
import org.noiseless.book.Theorem;

/**
 * The ledger as a function of the sources, the tools' versions and the methods that the prover
 * verified. All else in it is derived, and derived again whenever it is compared.
 */
final class LedgerText {
  static final String PATH = "proofs/ledger.txt";

  private final Project project;
  private final Set<String> refused;
  private final Set<String> verified;

  LedgerText(Project project, Set<String> verified) {
    this.project = project;
    this.refused = SourceChecks.refusedClasses(project);
    this.verified = verified;
  }

  /** Returns the methods that a ledger shows as verified on exactly these sources. */
  static Set<String> stillVerified(Project project, Ledger ledger) {
    Set<Ledger.Entry> entries = Set.copyOf(ledger.methods());
    return project.files().stream()
        .flatMap(
            file -> {
              String hash = project.hash(file);
              return file.obligations().stream()
                  .filter(name -> entries.contains(new Ledger.Entry("verified", hash, name)));
            })
        .collect(Collectors.toSet());
  }

  /** Returns what is wrong with a recorded ledger: nothing if it is fresh and all is verified. */
  static List<String> faults(Project project, String recorded) {
    Ledger ledger = Ledger.parse(recorded);
    Set<String> verified = stillVerified(project, ledger);
    List<String> faults = new ArrayList<>(SourceChecks.refusals(project));
    for (SourceFile file : project.files()) {
      List<String> missing =
          file.obligations().stream().filter(m -> !verified.contains(m)).toList();
      if (!missing.isEmpty()) {
        faults.add(
            "%s: not verified on today's sources: %s"
                .formatted(
                    file.path(),
                    missing.stream().map(Project::lastPart).collect(Collectors.joining(", "))));
      }
    }
    if (faults.isEmpty()
        && !recorded.equals(new LedgerText(project, verified).write(ledger.tools()))) {
      faults.add(PATH + " is not what the gate would write");
    }
    return faults;
  }

  String write(List<String> tools) {
    StringBuilder text =
        new StringBuilder("# Written by proofs/prove, never by hand. See docs/proofs.md.\n\n");
    tools.forEach(tool -> text.append("tool ").append(tool).append('\n'));
    text.append(
        "\n# Status, id, and the verified methods that state the theorem or a part of it.\n");
    Catalogue.theorems().forEach(theorem -> text.append(row(theorem)).append('\n'));
    text.append("\n# Believed, not proved: the methods of spec/ that have no body.\n");
    project.files().stream()
        .flatMap(file -> file.methods().stream())
        .filter(method -> method.body().isEmpty())
        .forEach(method -> text.append("axiom ").append(method.signature()).append('\n'));
    text.append("\n# Verdict, hash of the class and of all that it uses, and method.\n");
    for (SourceFile file : project.files()) {
      String hash = project.hash(file);
      for (String method : file.obligations()) {
        text.append(String.join(" ", "method", verdict(file, method), hash, method)).append('\n');
      }
    }
    return text.toString();
  }

  private String verdict(SourceFile file, String method) {
    if (refused.contains(file.name())) {
      return "refused";
    }
    return verified.contains(method) ? "verified" : "failed";
  }

  private String row(Theorem theorem) {
    List<Method> statements =
        project.find("proofs." + theorem.className()).filter(this::stands).stream()
            .flatMap(file -> Theorems.named(file, "(theorem|partial)").stream())
            .toList();
    boolean proved =
        !statements.isEmpty() && statements.stream().allMatch(m -> m.name().startsWith("theorem"));
    return (proved ? "theorem proved  " : "theorem checked ")
        + theorem.id()
        + statements.stream().map(m -> " " + m.qualifiedName()).collect(Collectors.joining());
  }

  /** A proof stands only if every class that it uses is wholly verified too. */
  private boolean stands(SourceFile file) {
    return !refused.contains(file.name())
        && project.closure(file).stream()
            .allMatch(part -> verified.containsAll(part.obligations()));
  }
}
