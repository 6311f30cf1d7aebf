package org.noiseless.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;

/**
 * The joint law of named variables. An outcome is a list with one value for each variable; an
 * outcome that is not listed has probability zero.
 *
 * <p>A method that takes names throws {@link IllegalArgumentException} on an unknown one.
 *
 * @param <S> the type of the values, which needs {@code equals} and {@code hashCode}
 */
public final class JointDistribution<S> {
  /** The most variables. */
  public static final int MAX_VARIABLES = 256;

  private final List<String> variables;
  private final Distribution<List<S>> outcomes;

  // A report asks for each of these several times, and each takes a pass over the outcomes.
  private final Map<Integer, Distribution<S>> marginalByPlace = new ConcurrentHashMap<>();
  private final Map<Set<Integer>, Information> entropyByPlaces = new ConcurrentHashMap<>();

  /**
   * A witness against independence.
   *
   * @param outcome a value for each variable
   * @param probability its probability
   * @param product the product of its values' own probabilities, which is different
   */
  public record Dependence<S>(List<S> outcome, Rational probability, Rational product) {
    /** Copies the outcome. */
    public Dependence {
      outcome = List.copyOf(outcome);
    }
  }

  private JointDistribution(List<String> variables, Distribution<List<S>> outcomes) {
    this.variables = List.copyOf(variables);
    this.outcomes = outcomes;
  }

  /**
   * Names the places of the outcomes.
   *
   * @throws IllegalArgumentException if a name is repeated, or an outcome has the wrong length
   */
  public static <S> JointDistribution<S> of(
      List<String> variables, Distribution<List<S>> outcomes) {
    Limits.checkRange("the number of variables", variables.size(), 1, MAX_VARIABLES);
    Set<String> seen = new HashSet<>();
    for (String variable : variables) {
      if (!seen.add(variable)) {
        throw new IllegalArgumentException("the variable '" + variable + "' is repeated");
      }
    }
    for (List<S> outcome : outcomes.symbols()) {
      if (outcome.size() != variables.size()) {
        throw new IllegalArgumentException(
            "the outcome " + outcome + " does not have one value for each of " + variables);
      }
    }
    return new JointDistribution<>(variables, outcomes.renamed(List::copyOf));
  }

  /** Returns the names in order. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the law of whole outcomes. */
  public Distribution<List<S>> outcomes() {
    return outcomes;
  }

  /** Returns the law of one variable, its values in order of first appearance. */
  public Distribution<S> marginal(String variable) {
    return marginalByPlace.computeIfAbsent(
        placeOf(variable), place -> Tally.image(outcomes, outcome -> outcome.get(place)));
  }

  /** Returns the joint law of some of the variables, in the order given. */
  public JointDistribution<S> marginal(List<String> kept) {
    return of(kept, project(kept));
  }

  /**
   * Returns the conditional law of all the variables, given the value of one.
   *
   * @throws IllegalArgumentException if that value has probability zero
   */
  public JointDistribution<S> given(String variable, S value) {
    JointDistribution<S> conditional = conditionals(variable).get(value);
    if (conditional == null) {
      throw new IllegalArgumentException(
          "cannot condition on " + variable + " = " + value + ", which has probability 0");
    }
    return conditional;
  }

  /** Returns the conditional law for each value of the variable that has positive probability. */
  public Map<S, JointDistribution<S>> conditionals(String variable) {
    int place = placeOf(variable);
    Map<S, List<List<S>>> groups = new LinkedHashMap<>();
    for (List<S> outcome : outcomes.support().symbols()) {
      groups.computeIfAbsent(outcome.get(place), value -> new ArrayList<>()).add(outcome);
    }
    Map<S, JointDistribution<S>> laws = new LinkedHashMap<>();
    groups.forEach(
        (value, group) -> {
          List<Rational> weights = group.stream().map(outcomes::weight).toList();
          laws.put(value, new JointDistribution<>(variables, Distribution.of(group, weights)));
        });
    return Collections.unmodifiableMap(laws);
  }

  /** Returns the mean of a variable, each value that can occur being read as a number. */
  public Rational expectation(String variable, Function<S, Rational> number) {
    Distribution<S> law = marginal(variable).support();
    Rational sum = Rational.ZERO;
    for (S value : law.symbols()) {
      sum = sum.plus(law.weight(value).times(number.apply(value)));
    }
    return sum.dividedBy(law.totalWeight());
  }

  /**
   * Returns the mean of a variable for each possible value of another. Averaged over that other's
   * law, these give the {@link #expectation}: the law of total expectation.
   */
  public Map<S, Rational> conditionalExpectation(
      String variable, Function<S, Rational> number, String given) {
    Map<S, Rational> means = new LinkedHashMap<>();
    conditionals(given)
        .forEach((value, law) -> means.put(value, law.expectation(variable, number)));
    return Collections.unmodifiableMap(means);
  }

  /** Returns the joint entropy of all the variables. */
  public Information entropy() {
    return outcomes.entropy();
  }

  /** Returns the joint entropy of some variables; that of none is zero. */
  public Information entropy(List<String> of) {
    Set<Integer> places = of.stream().map(this::placeOf).collect(Collectors.toSet());
    if (places.size() == variables.size()) {
      return entropy();
    }
    return places.size() == 1
        ? marginal(of.get(0)).entropy()
        : entropyByPlaces.computeIfAbsent(places, unseen -> project(of).entropy());
  }

  /** Returns H(X | Y) for two groups of variables, which may overlap. */
  public Information conditionalEntropy(List<String> of, List<String> given) {
    return entropy(both(of, given)).minus(entropy(given));
  }

  /** Returns I(X; Y) for two groups of variables. */
  public Information mutualInformation(List<String> first, List<String> second) {
    return mutualInformation(first, second, List.of());
  }

  /** Returns I(X; Y | Z) for three groups of variables. */
  public Information mutualInformation(
      List<String> first, List<String> second, List<String> given) {
    return conditionalEntropy(first, given).minus(conditionalEntropy(first, both(second, given)));
  }

  /** Returns the sum of the variables' entropies less their joint entropy. */
  public Information totalCorrelation() {
    return Information.sum(variables.stream().map(name -> marginal(name).entropy()).toList())
        .minus(entropy());
  }

  /** Returns a witness, or nothing if the variables are mutually independent. */
  public Optional<Dependence<S>> dependence() {
    List<Distribution<S>> marginals = variables.stream().map(this::marginal).toList();
    // If the listed outcomes pass, their products sum to 1, and so every other product is 0.
    for (List<S> outcome : outcomes.symbols()) {
      Rational product = Rational.ONE;
      for (int place = 0; place < outcome.size(); place++) {
        product = product.times(marginals.get(place).probability(outcome.get(place)));
      }
      Rational probability = outcomes.probability(outcome);
      if (!probability.equals(product)) {
        return Optional.of(new Dependence<>(outcome, probability, product));
      }
    }
    return Optional.empty();
  }

  private Distribution<List<S>> project(List<String> kept) {
    int[] places = kept.stream().mapToInt(this::placeOf).toArray();
    return Tally.image(outcomes, outcome -> Arrays.stream(places).mapToObj(outcome::get).toList());
  }

  private int placeOf(String variable) {
    int place = variables.indexOf(variable);
    if (place == -1) {
      throw new IllegalArgumentException(
          "no variable '" + variable + "'; there are " + String.join(", ", variables));
    }
    return place;
  }

  private static List<String> both(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
