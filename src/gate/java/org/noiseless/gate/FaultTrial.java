package org.noiseless.gate;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plants faults one at a time, each in its own copy, and shows that the prover rejects them. */
record FaultTrial(Tools tools, Project project, PrintStream out) {
  private static final Pattern OBLIGATION =
      Pattern.compile(
          "verify: (?:The prover cannot establish an assertion \\((\\w+)|(Validity is unknown))");

  boolean run(List<Fault> faults) throws IOException {
    faults.forEach(fault -> fault.plant(project));
    long rejected;
    try (Workbench sound = new Workbench(tools, project)) {
      rejected = Parallel.map(faults, f -> isRejected(f, sound)).stream().filter(r -> r).count();
    }
    out.println("The prover rejected " + rejected + " of " + faults.size() + " planted faults.");
    return rejected == faults.size();
  }

  /** Returns the kind of obligation that failed, unless the method passed or did not compile. */
  static Optional<String> failedObligation(Transcript transcript, String method) {
    Matcher failure = OBLIGATION.matcher(String.join("\n", transcript.complaints(method)));
    if (!transcript.failedOnlyToVerify() || !failure.find()) {
      return Optional.empty();
    }
    return Optional.of(failure.group(1) == null ? "no proof in time" : failure.group(1));
  }

  /** The same run without the fault must pass, or its failure would show nothing. */
  private boolean isRejected(Fault fault, Workbench sound) {
    Project faulty = project.with(fault.file(project).path(), fault.plant(project));
    List<String> method = List.of(fault.method());
    Optional<Prover.Attempt> control =
        Prover.ATTEMPTS.stream()
            .filter(
                a -> a.run(sound, fault.file(project), method).complaints(fault.method()).isEmpty())
            .findFirst();
    if (control.isEmpty()) {
      out.println("NO TRIAL " + fault.title() + ": " + fault.method() + " fails without the fault");
      return false;
    }
    try (Workbench workbench = new Workbench(tools, faulty)) {
      Transcript transcript = control.get().run(workbench, fault.file(faulty), method);
      Optional<String> obligation = failedObligation(transcript, fault.method());
      out.println(
          obligation
              .map(kind -> "rejected " + fault.title() + " (" + kind + ")")
              .orElse("SURVIVED " + fault.title() + " " + transcript.complaints(fault.method())));
      return obligation.isPresent();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
