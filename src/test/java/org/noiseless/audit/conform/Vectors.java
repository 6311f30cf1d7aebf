package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.code.Code;
import org.noiseless.code.Codebook;
import org.noiseless.code.Codeword;
import org.noiseless.code.Dictionary;
import org.noiseless.code.ShannonLengths;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.format.conform.Protocol;
import org.noiseless.source.Distribution;
import org.noiseless.source.JointDistribution;
import org.noiseless.testing.CheapestCode;

/**
 * Writes spec/vectors.json: the edge cases, this library's answers, and those of planted faults.
 */
final class Vectors {
  static final ObjectMapper JSON = new ObjectMapper();

  private final List<ObjectNode> cases = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  private Vectors() {}

  static String generate() throws Exception {
    Vectors vectors = new Vectors();
    vectors.addTask(Task.LENGTHS, Vectors::lengths);
    vectors.addTask(Task.CODEWORDS, Vectors::codewords);
    vectors.addTask(
        Task.SHANNON, q -> ShannonLengths.of(WeightLists.array(q.weights()), q.radix()));
    vectors.addTask(Task.DECIPHERABLE, Vectors::decipherable);
    vectors.addTask(Task.ENTROPY, q -> source(q).entropy().inBase(q.radix()).round(20));
    vectors.addTask(Task.TUNSTALL, Vectors::tunstall);
    vectors.addTask(Task.ELIAS, q -> q.code().encode(q.integer()));
    for (Faulty<?, ?> faulty : Faulty.all()) {
      vectors.addFault(faulty);
    }
    vectors.addConventions();
    vectors.addKraftSums();
    vectors.addMessages();
    vectors.addFigures();
    List<String> groups = List.copyOf(vectors.counts.keySet());
    return vectors.cases.stream()
        .sorted(
            Comparator.comparing(
                json -> groups.indexOf(json.get("id").asText().replaceAll("/\\d+$", ""))))
        .map(
            json ->
                json.toString()
                    .replace(",\"request\":", ",\n   \"request\":")
                    .replace(",\"reply\":", ",\n   \"reply\":"))
        .collect(
            Collectors.joining(
                ",\n  ", "{\"$schema\":\"vectors.schema.json\",\"cases\":[\n  ", "\n]}\n"));
  }

  private <Q extends Request, A> void addTask(Task<Q, A> task, Implementation<Q, A> reference)
      throws Exception {
    for (Case<Q> edge : task.rules().edgeCases(Bounds.NONE)) {
      add(task, edge.flag(), "valid", edge.request(), reference);
    }
  }

  private <Q extends Request, A> void addFault(Faulty<Q, A> faulty) throws Exception {
    if (faulty.outcome() != Outcome.CRASHED) {
      add(
          faulty.task(),
          faulty.flag(),
          "invalid",
          faulty.exposingCases().get(0).request(),
          faulty.implementation());
    }
  }

  private void addConventions() throws Exception {
    OptionalInt none = OptionalInt.empty();
    add(Task.LENGTHS, "one-symbol", "acceptable", binary(none, 3), Textbook::lengths);
    add(Task.LENGTHS, "zero-weight", "acceptable", binary(none, 1, 1, 0), Textbook::lengths);
    add(
        Task.LENGTHS,
        "zero-weight",
        "acceptable",
        binary(OptionalInt.of(1), 1, 0, 1),
        Textbook::lengths);
    add(Task.LENGTHS, "ties", "valid", binary(none, 1, 1, 2, 2), Textbook::sparseLengths);
    add(
        Task.LENGTHS,
        "heuristic-limit",
        "invalid",
        binary(OptionalInt.of(4), 1, 2, 3, 5, 10, 33),
        q -> new int[] {4, 4, 3, 3, 3, 1});
    add(
        Task.SHANNON,
        "one-symbol",
        "acceptable",
        new Request.Shannon(WeightLists.of(3), 2),
        Textbook::shannon);
    add(
        Task.CODEWORDS,
        "unsorted-lengths",
        "valid",
        new Request.Codewords(List.of(2, 1, 2), 2),
        Textbook::mirroredCodewords);
  }

  private void addKraftSums() {
    for (Case<Request.Codewords> edge : Task.CODEWORDS.rules().edgeCases(Bounds.NONE)) {
      if (List.of("kraft-tolerance", "incomplete-by-design", "unsorted-lengths")
          .contains(edge.flag())) {
        Request.Codewords code = edge.request();
        Rational sum =
            Codebook.kraftSum(code.lengths().stream().mapToInt(n -> n).toArray(), code.radix());
        ObjectNode request =
            object("task", "kraft", "lengths", code.lengths(), "radix", code.radix());
        add(
            edge.flag(),
            "valid",
            request,
            object("kraftSum", sum.toString(), "complete", sum.equals(Rational.ONE)));
        if (code.lengths().size() == 40) {
          add(edge.flag(), "invalid", request, object("kraftSum", "1", "complete", true));
        }
      }
    }
  }

  private void addMessages() {
    addPacked("one-symbol", new int[] {1}, List.of(0, 0, 0), List.of());
    addPacked("padding-as-data", new int[] {1, 2, 2}, List.of(2, 0, 1), List.of(2, 0, 1, 0, 0, 0));
    List<List<Integer>> words = List.of(List.of(0, 0), List.of(0, 1), List.of(1));
    Dictionary.Parse parse = Dictionary.of(List.of(0, 1), words).parse(List.of(0));
    ObjectNode request = object("task", "parse", "words", words, "message", List.of(0));
    add(
        "ends-inside-word",
        "valid",
        request,
        object("numbers", parse.numbers(), "surplus", parse.surplus()));
    add("ends-inside-word", "acceptable", request, object("numbers", List.of(1), "surplus", 1));
    add("ends-inside-word", "invalid", request, object("numbers", List.of(), "surplus", 0));
    add("ends-inside-word", "invalid", request, object("numbers", List.of(0), "surplus", 0));
  }

  private void addPacked(String flag, int[] lengths, List<Integer> message, List<Integer> misread) {
    Code<Integer> code = Code.fromLengths(numbers(lengths.length), lengths, 2);
    String bits = (code.encode(message) + "0".repeat(8)).substring(0, 8);
    List<String> words = code.codewords().stream().map(Codeword::toString).toList();
    ObjectNode request =
        object("task", "decode", "codewords", words, "bits", bits, "count", message.size());
    add(flag, "valid", request, object("message", message));
    add(flag, "invalid", request, object("message", misread));
  }

  private void addFigures() {
    Request.Entropy letters =
        Task.ENTROPY.rules().edgeCases(Bounds.NONE).stream()
            .filter(edge -> edge.flag().equals("rounded-probabilities"))
            .findFirst()
            .orElseThrow()
            .request();
    Distribution<Integer> source = source(letters);
    List<String> printed =
        letters.weights().stream().map(w -> new BigDecimal(w, 4).toString()).toList();
    ObjectNode request = object("task", "probabilities", "probabilities", printed);
    Rational mean = Code.huffman(source).meanLength(source);
    Rational sum = source.totalWeight().dividedBy(Rational.of(10_000));
    add(
        "rounded-probabilities",
        "valid",
        request,
        object("sum", sum.toString(), "meanLength", mean.toString()));
    add(
        "rounded-probabilities",
        "invalid",
        request,
        object("sum", "1", "meanLength", mean.times(sum).toString()));

    List<List<Integer>> outcomes = List.of(List.of(0, 0), List.of(0, 1), List.of(0, 2));
    Real shared =
        JointDistribution.of(List.of("x", "y"), Distribution.ofCounts(outcomes, 1, 2, 7))
            .mutualInformation(List.of("x"), List.of("y"))
            .bits();
    request = object("task", "mutual-information", "rows", List.of(List.of("1", "2", "7")));
    add(
        "negative-information",
        "valid",
        request,
        object("bits", shared.exact().orElseThrow().toString()));
    add("negative-information", "invalid", request, object("bits", "-0.0000000000000002"));
  }

  /** Adds an implementation's reply, once the harness agrees with the result that it is given. */
  private <Q extends Request, A> void add(
      Task<Q, A> task, String flag, String result, Q request, Implementation<Q, A> implementation)
      throws Exception {
    assertThat(task.judge(request, implementation).outcome() == Outcome.PASSED)
        .as("%s", request)
        .isEqualTo(!result.equals("invalid"));
    ObjectNode reply;
    try {
      reply = reply(implementation.answer(request));
    } catch (IllegalArgumentException e) {
      reply = object("error", "refused");
    }
    ObjectNode json = (ObjectNode) JSON.readTree(Protocol.request(1, task, request));
    json.remove("id");
    ObjectNode added = add(flag, result, json, reply);
    if (request instanceof Request.Lengths asked
        && reply.has("lengths")
        && reply.get("lengths").size() == asked.weights().size()) {
      int[] lengths = JSON.convertValue(reply.get("lengths"), int[].class);
      added.put("cost", CheapestCode.cost(WeightLists.array(asked.weights()), lengths).toString());
    }
  }

  private ObjectNode add(String flag, String result, ObjectNode request, ObjectNode reply) {
    String group = request.get("task").asText() + "/" + flag;
    String id = group + "/" + counts.merge(group, 1, Integer::sum);
    cases.add(object("id", id, "flag", flag, "result", result, "request", request, "reply", reply));
    return cases.get(cases.size() - 1);
  }

  private static ObjectNode reply(Object answer) {
    if (answer instanceof Decipherability verdict) {
      ObjectNode reply = object("uniquelyDecipherable", verdict.uniquelyDecipherable());
      verdict
          .ambiguity()
          .ifPresent(
              pair ->
                  reply.set("ambiguity", object("first", pair.first(), "second", pair.second())));
      return reply;
    }
    if (answer instanceof String[] words) {
      return object("codewords", Stream.of(words).map(word -> word == null ? "" : word).toList());
    }
    if (answer instanceof BigDecimal precise) {
      return object("entropy", precise.toPlainString());
    }
    if (answer instanceof Double rough) {
      return object("entropy", String.format(Locale.ROOT, "%.12f", rough));
    }
    return object(
        answer instanceof int[] ? "lengths" : answer instanceof String ? "codeword" : "words",
        answer);
  }

  private static ObjectNode object(Object... keysAndValues) {
    ObjectNode json = JSON.createObjectNode();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      json.set((String) keysAndValues[i], JSON.valueToTree(keysAndValues[i + 1]));
    }
    return json;
  }

  private static Request.Lengths binary(OptionalInt limit, long... weights) {
    return new Request.Lengths(WeightLists.of(weights), 2, limit);
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static Distribution<Integer> source(Request.Weighted request) {
    return Distribution.of(
        numbers(request.weights().size()), request.weights().stream().map(Rational::of).toList());
  }

  private static int[] lengths(Request.Lengths request) {
    Code<Integer> code =
        request.maxLength().isPresent()
            ? Code.lengthLimited(
                source(request).support(), request.radix(), request.maxLength().getAsInt())
            : Code.huffman(source(request).support(), request.radix());
    return IntStream.range(0, request.weights().size()).map(code::length).toArray();
  }

  private static String[] codewords(Request.Codewords request) {
    List<Integer> symbols = numbers(request.lengths().size());
    List<Integer> used = symbols.stream().filter(i -> request.lengths().get(i) != 0).toList();
    Code<Integer> code =
        Code.fromLengths(
            used, used.stream().mapToInt(request.lengths()::get).toArray(), request.radix());
    return symbols.stream()
        .map(i -> code.codeword(i).map(Codeword::toString).orElse(""))
        .toArray(String[]::new);
  }

  private static Decipherability decipherable(Request.Decipherable request) {
    List<Codeword> words =
        request.codewords().stream().map(word -> Codeword.parse(word, request.radix())).toList();
    Optional<Code.Ambiguity<Integer>> ambiguity = Code.of(numbers(words.size()), words).ambiguity();
    return new Decipherability(ambiguity.isEmpty(), ambiguity);
  }

  private static int[][] tunstall(Request.Tunstall request) {
    return Dictionary.tunstall(source(request), request.bits()).words().stream()
        .map(word -> word.stream().mapToInt(n -> n).toArray())
        .toArray(int[][]::new);
  }
}
