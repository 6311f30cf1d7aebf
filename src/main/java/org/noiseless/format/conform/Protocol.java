package org.noiseless.format.conform;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.Decipherability;
import org.noiseless.audit.conform.Limit;
import org.noiseless.audit.conform.NoAnswerException;
import org.noiseless.audit.conform.Outcome;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.Task;
import org.noiseless.exact.Limits;

/** The JSON form of requests and replies. */
public final class Protocol {
  private static final int SHOWN_CHARACTERS = 120;

  // Python prints NaN bare. Reading it gives a verdict on the value instead of one on the syntax.
  private static final ObjectMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNumberLength(Limits.MAX_DECIMAL_DIGITS)
                          .build())
                  .build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Protocol() {}

  /** Returns a request as one line of JSON, ready to be sent. */
  public static String request(long id, Task<?, ?> task, Request request) {
    ObjectNode json = JSON.createObjectNode().put("id", id).put("task", task.toString());
    if (request instanceof Request.Weighted source) {
      ArrayNode weights = json.putArray("weights");
      source.weights().forEach(weight -> weights.add(weight.toString()));
    }
    if (request instanceof Request.Lengths asked) {
      json.put("radix", asked.radix()).putNull("maxLength");
      asked.maxLength().ifPresent(limit -> json.put("maxLength", limit));
    } else if (request instanceof Request.Codewords asked) {
      asked.lengths().forEach(json.putArray("lengths")::add);
      json.put("radix", asked.radix());
    } else if (request instanceof Request.Shannon asked) {
      json.put("radix", asked.radix());
    } else if (request instanceof Request.Decipherable asked) {
      asked.codewords().forEach(json.putArray("codewords")::add);
      json.put("radix", asked.radix());
    } else if (request instanceof Request.Entropy asked) {
      json.put("radix", asked.radix()).put("tolerance", asked.tolerance().toPlainString());
    } else if (request instanceof Request.Tunstall asked) {
      json.put("bits", asked.bits());
    } else if (request instanceof Request.Elias asked) {
      json.put("code", asked.code().name().toLowerCase(Locale.ROOT));
      json.put("integer", asked.integer().toString());
    }
    return json.toString();
  }

  static String limitsRequest(long id) {
    return JSON.createObjectNode().put("id", id).put("task", "limits").toString();
  }

  /** Reads a line, which must be an object with this id. */
  static JsonNode reply(String line, long id) {
    JsonNode reply;
    try {
      reply = JSON.readTree(line);
    } catch (StreamConstraintsException e) {
      throw malformed("printed a number, a name or a nesting too large to read: " + brief(line));
    } catch (JsonProcessingException | NumberFormatException e) {
      throw malformed("printed a line that is not JSON: " + brief(line));
    }
    if (!integer(reply.path("id")).equals(Optional.of(BigInteger.valueOf(id)))) {
      throw malformed("printed a line without the request's id, " + id + ": " + brief(line));
    }
    return reply;
  }

  /** Returns the answer in a reply, or throws the reason why it has none. */
  static <A> A answer(Task<?, A> task, JsonNode reply) {
    if (reply.path("unsupported").booleanValue()) {
      throw NoAnswerException.unsupported();
    }
    // Go and others write an empty string where there is no error.
    boolean emptyBesideAnswer = "".equals(reply.path("error").textValue()) && reply.size() > 2;
    if (reply.hasNonNull("error") && !emptyBesideAnswer) {
      throw new NoAnswerException(
          Outcome.REFUSED, "replied with the error " + brief(reply.get("error").toString()));
    }
    Object answer =
        switch (task.toString()) {
          case "lengths", "shannon" -> integers(reply.path("lengths"), "lengths");
          case "codewords" -> strings(reply.path("codewords"));
          case "decipherable" -> decipherability(reply);
          case "entropy" -> number(reply.path("entropy"));
          case "tunstall" ->
              items(reply.path("words"), "words")
                  .map(word -> integers(word, "words"))
                  .toArray(int[][]::new);
          default -> string(reply.path("codeword"), "codeword");
        };
    return task.answerType().cast(answer);
  }

  /** Adds the limits that a reply declares. */
  static Conformance withLimits(Conformance check, JsonNode reply) {
    JsonNode limits = reply.path("limits");
    if (reply.hasNonNull("limits") && !limits.isObject()) {
      throw new IllegalArgumentException(
          "the program's limits are not an object: " + brief(limits.toString()));
    }
    Conformance limited = check;
    for (Map.Entry<String, JsonNode> entry : limits.properties()) {
      String name = brief(entry.getKey());
      Limit limit =
          Stream.of(Limit.values())
              .filter(known -> known.toString().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the program declares '"
                              + name
                              + "', but the limits are "
                              + List.of(Limit.values())));
      BigInteger value =
          integer(entry.getValue())
              .orElseThrow(
                  () -> new IllegalArgumentException("the limit " + name + " is not an integer"));
      limited = limited.with(limit, value);
    }
    return limited;
  }

  static String brief(String text) {
    return text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
  }

  private static Decipherability decipherability(JsonNode reply) {
    JsonNode verdict = reply.path("uniquelyDecipherable");
    if (!verdict.isBoolean()) {
      throw expected("true or false", "uniquelyDecipherable", verdict);
    }
    if (verdict.booleanValue() || !reply.hasNonNull("ambiguity")) {
      return Decipherability.of(verdict.booleanValue());
    }
    return Decipherability.ambiguous(message(reply, "first"), message(reply, "second"));
  }

  private static List<Integer> message(JsonNode reply, String key) {
    return IntStream.of(integers(reply.path("ambiguity").path(key), key)).boxed().toList();
  }

  private static Number number(JsonNode node) {
    if (node.isTextual() && node.textValue().length() > Limits.MAX_DECIMAL_DIGITS) {
      throw expected("at most " + Limits.MAX_DECIMAL_DIGITS + " characters", "entropy", node);
    }
    try {
      return node.isNumber() ? node.numberValue() : new BigDecimal(node.asText());
    } catch (NumberFormatException e) {
      throw expected("a decimal", "entropy", node);
    }
  }

  private static String[] strings(JsonNode node) {
    return items(node, "codewords")
        .map(item -> item.isNull() ? "" : string(item, "codewords"))
        .toArray(String[]::new);
  }

  private static String string(JsonNode node, String key) {
    if (!node.isTextual()) {
      throw expected("a string", key, node);
    }
    return node.textValue();
  }

  private static int[] integers(JsonNode node, String key) {
    return items(node, key)
        .mapToInt(
            item ->
                integer(item)
                    .filter(value -> value.bitLength() < Integer.SIZE)
                    .orElseThrow(() -> expected("a 32-bit integer", key, item))
                    .intValue())
        .toArray();
  }

  private static Stream<JsonNode> items(JsonNode node, String key) {
    if (!node.isArray()) {
      throw expected("an array", key, node);
    }
    return node.valueStream();
  }

  /** Reads 3, 3.0 and "3" alike, and nothing with over a thousand digits. */
  private static Optional<BigInteger> integer(JsonNode node) {
    String text = node.asText();
    return text.matches("-?[0-9]{1,1000}(\\.0+)?([eE]\\+?[0-9]{1,2})?")
        ? Optional.of(new BigDecimal(text).toBigInteger())
        : Optional.empty();
  }

  private static NoAnswerException expected(String what, String key, JsonNode found) {
    String shown = found.isMissingNode() ? "nothing" : brief(found.toString());
    return malformed("expected " + what + " in '" + key + "', and found " + shown);
  }

  private static NoAnswerException malformed(String detail) {
    return new NoAnswerException(Outcome.MALFORMED, detail);
  }
}
