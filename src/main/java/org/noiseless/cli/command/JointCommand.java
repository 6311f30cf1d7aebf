package org.noiseless.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Report.Column;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Refusals;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.format.PlainText;
import org.noiseless.format.table.ExponentBudget;
import org.noiseless.format.table.Grid;
import org.noiseless.format.table.JointTable;
import org.noiseless.source.Distribution;
import org.noiseless.source.JointDistribution;
import org.noiseless.source.JointDistribution.Dependence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Entropies, conditionals and independence of several variables.")
final class JointCommand extends Subcommand {
  @Parameters(paramLabel = "TABLE", description = "One outcome a row, or a two-way table.")
  private String file = "";

  @Option(names = "--where", paramLabel = "X=VALUE", description = "First condition on a value.")
  private List<String> conditions = new ArrayList<>();

  @Option(names = "--keep", split = ",", paramLabel = "X", description = "Sum out the others.")
  private List<String> kept = new ArrayList<>();

  @Option(names = "--of", split = ",", paramLabel = "X", description = "The X of H(X | Y).")
  private List<String> of = new ArrayList<>();

  @Option(
      names = "--given",
      split = ",",
      paramLabel = "Y",
      description = "The Y of H(X | Y). Also lists the conditional probabilities.")
  private List<String> given = new ArrayList<>();

  @Option(
      names = "--expect",
      paramLabel = "X",
      description = "The mean of a variable, also for each value of one --given variable.")
  private @Nullable String expected;

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output = new OutputOptions();

  private record Relation(String key, String label, Information amount) {}

  private record Marginal(String variable, String value, Value probability) {}

  private record Conditional(List<String> given, List<String> values, Value probability) {}

  @Override
  public int run(Console console) throws IOException {
    Inputs inputs = new Inputs(console, input);
    JointTable table = inputs.table(file, grid -> read(inputs, grid));
    JointDistribution<String> law = table.law();
    for (String condition : conditions) {
      String[] parts = condition.split("=", 2);
      if (parts.length != 2) {
        throw new IllegalArgumentException("--where takes VARIABLE=VALUE, not '" + condition + "'");
      }
      law = law.given(parts[0], parts[1]);
    }
    table.warning().ifPresent(inputs::note);
    inputs.print(output, report(kept.isEmpty() ? law : law.marginal(kept)));
    return OK;
  }

  private JointTable read(Inputs inputs, Grid grid) {
    JointTable table = JointTable.of(grid);
    inputs.add(Reading.of(Console.nameOf(file), JointTable.reading(grid)));
    return table;
  }

  private Report report(JointDistribution<String> law) {
    List<String> all = law.variables();
    List<String> first = !of.isEmpty() ? of : given.isEmpty() ? all.subList(0, 1) : but(all, given);
    List<String> second = given.isEmpty() ? but(all, first) : given;
    Report report = new Report().json("variables", names(all));
    if (!conditions.isEmpty()) {
      report.say("All of this is conditional on " + list(conditions) + ".");
    }
    addIndependence(report, all, law.dependence());
    report.fact("jointEntropy", "H(" + list(all) + ")", bits(law.entropy()));
    // For a lone variable the other figures only repeat that one, or are zero.
    boolean several = all.size() > 1;
    Report entropies = new Report();
    for (String variable : all) {
      Value entropy = bits(law.marginal(variable).entropy());
      entropies.json(variable, entropy);
      if (several) {
        report.line("H(" + PlainText.escape(variable) + ")", entropy);
      }
    }
    report.json("entropies", entropies.asValue()).json("of", names(first));
    report.json("given", names(second));
    String x = list(first);
    String y = list(second);
    for (Relation relation :
        List.of(
            new Relation(
                "conditionalEntropy",
                "H(" + x + " | " + y + ")",
                law.conditionalEntropy(first, second)),
            new Relation(
                "reverseConditionalEntropy",
                "H(" + y + " | " + x + ")",
                law.conditionalEntropy(second, first)),
            new Relation(
                "mutualInformation",
                "I(" + x + "; " + y + ")",
                law.mutualInformation(first, second)),
            new Relation("totalCorrelation", "total correlation", law.totalCorrelation()))) {
      Value amount = bits(relation.amount());
      report.json(relation.key(), amount);
      if (several) {
        report.line(relation.label(), amount);
      }
    }
    addMarginals(report, law);
    if (!given.isEmpty()) {
      addConditionals(report, law, but(first, given));
    }
    if (expected != null) {
      addExpectations(report, law, expected);
    }
    return report;
  }

  private void addIndependence(
      Report report, List<String> variables, Optional<Dependence<String>> witness) {
    // One free variable has nothing to be independent of.
    List<String> fixed = conditions.stream().map(condition -> condition.split("=", 2)[0]).toList();
    if (but(variables, fixed).size() > 1) {
      report.say(witness.map(found -> explain(variables, found)).orElse("Independent."));
      report.stated("independence", Value.of(witness.isEmpty()));
    }
    report.json("independent", Value.of(witness.isEmpty()));
    report.json(
        "witness",
        Value.orUnknown(
            witness,
            found ->
                new Report()
                    .json("outcome", names(found.outcome()))
                    .json("probability", Value.of(found.probability()))
                    .json("product", Value.of(found.product()))
                    .asValue()));
  }

  private static String explain(List<String> variables, Dependence<String> witness) {
    List<String> events =
        IntStream.range(0, variables.size())
            .mapToObj(i -> variables.get(i) + " = " + PlainText.symbol(witness.outcome().get(i)))
            .toList();
    return "Not independent: P(%s) = %s, but the marginals multiply to %s."
        .formatted(list(events), witness.probability(), witness.product());
  }

  private static void addMarginals(Report report, JointDistribution<String> law) {
    List<Marginal> rows = new ArrayList<>();
    for (String variable : law.variables()) {
      Distribution<String> marginal = law.marginal(variable);
      for (String value : marginal.symbols()) {
        rows.add(
            new Marginal(
                variable,
                value,
                Value.of(marginal.probability(value)).restingOn(marginal.basis())));
      }
    }
    report.table(
        "marginals",
        rows,
        List.of(
            new Column<>("variable", "variable", row -> Value.of(row.variable())),
            new Column<>("value", "value", row -> Value.symbol(row.value())),
            new Column<>("probability", "probability", Marginal::probability)));
  }

  private void addConditionals(Report report, JointDistribution<String> law, List<String> free) {
    Distribution<List<String>> conditions = law.marginal(given).outcomes();
    Distribution<List<String>> pairs =
        law.marginal(Stream.concat(given.stream(), free.stream()).toList()).outcomes().support();
    List<Conditional> rows = new ArrayList<>();
    for (List<String> pair : pairs.symbols()) {
      List<String> condition = pair.subList(0, given.size());
      Rational chance = pairs.probability(pair).dividedBy(conditions.probability(condition));
      rows.add(
          new Conditional(
              condition,
              pair.subList(given.size(), pair.size()),
              Value.of(chance).restingOn(pairs.basis().and(conditions.basis()))));
    }
    rows.sort(Comparator.comparing(row -> conditions.alphabet().indexOf(row.given())));
    report.table(
        "conditionals",
        rows,
        List.of(
            new Column<>("given", "given " + list(given), row -> names(row.given())),
            new Column<>("values", list(free), row -> names(row.values())),
            new Column<>("probability", "probability", Conditional::probability)));
  }

  private void addExpectations(Report report, JointDistribution<String> law, String variable) {
    if (given.size() > 1) {
      throw new IllegalArgumentException("--expect takes at most one --given variable");
    }
    String mean = "E[" + PlainText.escape(variable);
    ExponentBudget budget = new ExponentBudget();
    Function<String, Rational> parse =
        value -> Refusals.at(variable + " has no mean", () -> budget.parse(value));
    // Every conditional law asks for its values again, and each must be charged once.
    Map<String, Rational> parsed = new HashMap<>();
    Function<String, Rational> number = value -> parsed.computeIfAbsent(value, parse);
    report.fact("expectation", mean + "]", Value.of(law.expectation(variable, number)));
    for (String condition : given) {
      Distribution<String> marginal = law.marginal(condition);
      Map<String, Rational> means = law.conditionalExpectation(variable, number, condition);
      report.table(
          "conditionalExpectations",
          List.copyOf(means.entrySet()),
          List.of(
              new Column<>("value", list(given), row -> Value.symbol(row.getKey())),
              new Column<>(
                  "probability",
                  "probability",
                  row -> Value.of(marginal.probability(row.getKey())).restingOn(marginal.basis())),
              new Column<>(
                  "expectation",
                  mean + " | " + list(given) + "]",
                  row -> Value.of(row.getValue()))));
    }
  }

  private static List<String> but(List<String> names, List<String> dropped) {
    return names.stream().filter(name -> !dropped.contains(name)).toList();
  }

  private static String list(List<String> names) {
    return names.isEmpty() ? "nothing" : PlainText.escape(String.join(", ", names));
  }

  private static Value names(List<String> names) {
    return Value.list(names, Value::symbol);
  }

  private static Value bits(Information amount) {
    return Value.of(amount.bits()).counting("bit");
  }
}
