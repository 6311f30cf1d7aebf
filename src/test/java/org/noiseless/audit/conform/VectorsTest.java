package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.code.EliasCode;
import org.noiseless.exact.Rational;
import org.noiseless.testing.CheapestCode;

/**
 * The vectors fit their schema, are current, and are right by methods that are not the library's.
 */
@Tag("slow")
class VectorsTest {
  private static final Path FILE = Path.of("spec/vectors.json");
  private static JsonNode vectors;
  private static JsonNode schema;

  @BeforeAll
  static void read() throws Exception {
    if (System.getenv("NOISELESS_WRITE_VECTORS") != null) {
      Files.writeString(FILE, Vectors.generate());
    }
    vectors = Vectors.JSON.readTree(FILE.toFile());
    schema = Vectors.JSON.readTree(FILE.resolveSibling("vectors.schema.json").toFile());
  }

  @Test
  void regeneratingChangesNothing() throws Exception {
    assertThat(Files.readString(FILE)).isEqualTo(Vectors.generate());
  }

  @Test
  void theSchemaAcceptsThemAndNotADamagedCopy() {
    Schema validator =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(schema);
    assertThat(validator.validate(vectors)).isEmpty();
    for (String key : List.of("id", "flag", "result", "request", "reply")) {
      ObjectNode first = vectors.at("/cases/0").deepCopy();
      ObjectNode damaged = Vectors.JSON.createObjectNode();
      damaged.putArray("cases").add(first);
      assertThat(validator.validate(damaged)).isEmpty();
      first.put(key, "?");
      assertThat(validator.validate(damaged)).as(key).isNotEmpty();
    }
  }

  @Test
  void idsAreUniqueAndEveryFlagIsUsed() {
    assertThat(vectors.findValuesAsText("id")).doesNotHaveDuplicates();
    assertThat(vectors.findValuesAsText("flag"))
        .hasSameElementsAs(schema.at("/$defs/flag").findValuesAsText("const"));
  }

  @ParameterizedTest
  @CsvSource({
    "lengths/wrong-pair-merged/1, /cost, 649",
    "lengths/no-padding/1, /cost, 34",
    "lengths/heuristic-limit/1, /cost, 97",
    "lengths/deep-tree/3, /reply/lengths/0, 99",
    "shannon/rounded-logarithm/3, /reply/lengths/124, 3",
    "shannon/rounded-logarithm/4, /reply/lengths/0, 29",
    "kraft/incomplete-by-design/1, /reply/kraftSum, 65535/65536",
    "probabilities/rounded-probabilities/1, /reply/sum, 5001/5000"
  })
  void theKnownFiguresAreThere(String id, String pointer, String figure) {
    assertThat(
            vectors
                .get("cases")
                .valueStream()
                .filter(vector -> vector.get("id").asText().equals(id)))
        .map(vector -> vector.at(pointer).asText())
        .containsExactly(figure);
  }

  @Test
  void everyResultIsRight() {
    assertThat(vectors.findValuesAsText("result")).containsOnly("valid", "invalid", "acceptable");
    for (JsonNode vector : vectors.get("cases")) {
      assertThat(isRight(vector.get("request"), vector.get("reply")))
          .as(vector.get("id").asText())
          .isEqualTo(!vector.get("result").asText().equals("invalid"));
    }
  }

  private static boolean isRight(JsonNode request, JsonNode reply) {
    List<BigInteger> weights =
        texts(request.path("weights")).stream().map(BigInteger::new).toList();
    int radix = request.path("radix").asInt();
    return switch (request.get("task").asText()) {
      case "lengths" -> {
        JsonNode limit = request.get("maxLength");
        OptionalInt maxLength =
            limit.isNull() ? OptionalInt.empty() : OptionalInt.of(limit.asInt());
        yield areOptimal(new Request.Lengths(weights, radix, maxLength), reply);
      }
      case "codewords" ->
          arePrefixFree(new Request.Codewords(numbers(request.get("lengths")), radix), reply);
      case "shannon" -> {
        int[] right = Textbook.shannon(new Request.Shannon(weights, radix));
        yield Arrays.equals(right, array(reply.get("lengths")))
            || (weights.size() == 1 && numbers(reply.get("lengths")).equals(List.of(1)));
      }
      case "decipherable" -> isRightVerdict(texts(request.get("codewords")), radix, reply);
      case "entropy" -> {
        BigDecimal tolerance = new BigDecimal(request.get("tolerance").asText());
        BigDecimal right = Textbook.preciseEntropy(new Request.Entropy(weights, radix, tolerance));
        String value = reply.get("entropy").asText();
        yield !value.equals("NaN")
            && right.subtract(new BigDecimal(value)).abs().compareTo(tolerance) <= 0;
      }
      case "tunstall" ->
          isTunstall(new Request.Tunstall(weights, request.get("bits").asInt()), reply);
      case "elias" -> {
        BigInteger n = new BigInteger(request.get("integer").asText());
        EliasCode code = EliasCode.valueOf(request.get("code").asText().toUpperCase(Locale.ROOT));
        yield n.signum() == 0
            ? reply.has("error")
            : Textbook.elias(new Request.Elias(code, n)).equals(reply.path("codeword").asText());
      }
      default -> isRightOutsideTheProtocol(request, reply);
    };
  }

  private static boolean isRightOutsideTheProtocol(JsonNode request, JsonNode reply) {
    return switch (request.get("task").asText()) {
      case "kraft" -> {
        Rational unit = Rational.of(1, request.get("radix").asInt());
        Rational sum =
            numbers(request.get("lengths")).stream()
                .map(unit::pow)
                .reduce(Rational.ZERO, Rational::plus);
        yield sum.toString().equals(reply.get("kraftSum").asText())
            && sum.equals(Rational.ONE) == reply.get("complete").asBoolean();
      }
      case "decode" ->
          reply.get("message").size() == request.get("count").asInt()
              && request
                  .get("bits")
                  .asText()
                  .startsWith(spell(texts(request.get("codewords")), reply.get("message")));
      case "parse" -> {
        String spelled = spell(words(request.get("words")), reply.get("numbers"));
        yield spelled
            .substring(0, spelled.length() - reply.get("surplus").asInt())
            .equals(String.join("", texts(request.get("message"))));
      }
      case "probabilities" -> {
        BigInteger[] weights =
            texts(request.get("probabilities")).stream()
                .map(p -> new BigDecimal(p).unscaledValue())
                .toArray(BigInteger[]::new);
        BigInteger total = Stream.of(weights).reduce(BigInteger::add).orElseThrow();
        yield Rational.of(total, BigInteger.valueOf(10_000))
                .toString()
                .equals(reply.get("sum").asText())
            && Rational.of(CheapestCode.byHeap(weights, 2), total)
                .toString()
                .equals(reply.get("meanLength").asText());
      }
      // One row makes its variable constant, and a constant tells nothing.
      case "mutual-information" ->
          request.get("rows").size() == 1 && reply.get("bits").asText().equals("0");
      default -> throw new AssertionError(request);
    };
  }

  private static boolean areOptimal(Request.Lengths request, JsonNode reply) {
    List<BigInteger> weights = request.weights();
    int limit = request.maxLength().orElse(1000);
    if (reply.has("error")) {
      return BigInteger.valueOf(request.radix())
              .pow(limit)
              .compareTo(BigInteger.valueOf(weights.size()))
          < 0;
    }
    int[] lengths = array(reply.get("lengths"));
    if (lengths.length != weights.size()) {
      return false;
    }
    int[] coded =
        IntStream.range(0, lengths.length)
            .filter(i -> lengths[i] != 0 || weights.get(i).signum() != 0)
            .toArray();
    int[] used = IntStream.of(coded).map(i -> lengths[i]).toArray();
    if (CheapestCode.compareKraftToOne(used, request.radix()) > 0
        || IntStream.of(used).anyMatch(n -> n > limit)) {
      return false;
    }
    List<BigInteger> own = IntStream.of(coded).mapToObj(weights::get).toList();
    int[] best = Textbook.lengths(new Request.Lengths(own, request.radix(), request.maxLength()));
    BigInteger[] array = own.toArray(BigInteger[]::new);
    return own.size() == 1
        ? used[0] <= 1
        : CheapestCode.cost(array, used).equals(CheapestCode.cost(array, best));
  }

  private static boolean arePrefixFree(Request.Codewords request, JsonNode reply) {
    if (reply.has("error")) {
      return !Textbook.isFeasible(request);
    }
    List<String> words = texts(reply.get("codewords"));
    return words.stream().map(String::length).toList().equals(request.lengths())
        && isPrefixFree(words.stream().filter(word -> !word.isEmpty()).toList(), request.radix());
  }

  private static boolean isPrefixFree(List<String> words, int radix) {
    return String.join("", words).chars().allMatch(digit -> digit - '0' < radix)
        && words.stream().allMatch(word -> words.stream().filter(word::startsWith).count() == 1);
  }

  private static boolean isRightVerdict(List<String> words, int radix, JsonNode reply) {
    JsonNode first = reply.at("/ambiguity/first");
    JsonNode second = reply.at("/ambiguity/second");
    return Textbook.decipherable(new Request.Decipherable(words, radix)).uniquelyDecipherable()
            == reply.get("uniquelyDecipherable").asBoolean()
        && (!reply.has("ambiguity")
            || (!first.equals(second) && spell(words, first).equals(spell(words, second))));
  }

  private static boolean isTunstall(Request.Tunstall request, JsonNode reply) {
    int symbols = request.weights().size();
    if (reply.has("error")) {
      return symbols > 1 << request.bits();
    }
    List<String> words = words(reply.get("words"));
    List<String> best = words(Vectors.JSON.valueToTree(Textbook.tunstall(request)));
    return words.size() == best.size()
        && isPrefixFree(words, symbols)
        && CheapestCode.compareKraftToOne(
                words.stream().mapToInt(String::length).toArray(), symbols)
            == 0
        && meanLength(words, request.weights()).equals(meanLength(best, request.weights()));
  }

  private static Rational meanLength(List<String> words, List<BigInteger> weights) {
    BigInteger total = weights.stream().reduce(BigInteger::add).orElseThrow();
    return words.stream()
        .map(
            word ->
                word.chars()
                    .mapToObj(c -> Rational.of(weights.get(c - '0'), total))
                    .reduce(Rational.of(word.length()), Rational::times))
        .reduce(Rational.ZERO, Rational::plus);
  }

  private static String spell(List<String> words, JsonNode message) {
    return numbers(message).stream().map(words::get).collect(Collectors.joining());
  }

  private static List<String> words(JsonNode words) {
    return words.valueStream().map(word -> String.join("", texts(word))).toList();
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  private static List<Integer> numbers(JsonNode array) {
    return array.valueStream().map(JsonNode::asInt).toList();
  }

  private static int[] array(JsonNode array) {
    return array.valueStream().mapToInt(JsonNode::asInt).toArray();
  }
}
