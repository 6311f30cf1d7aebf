package org.noiseless.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.noiseless.cli.text.Plural;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Enclosure;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.format.PlainText;

/** One result, in its two forms: text for a person, and JSON by the project's conventions. */
public final class Value {
  /** JSON null: the input cannot tell. */
  public static final Value UNKNOWN =
      new Value(places -> "unknown", (json, places) -> json.writeNull());

  /** A person is shown a longer fraction as a decimal alone. */
  private static final int MAX_SHOWN_BITS = 256;

  private final IntFunction<String> text;
  private final Json json;

  /** Empty for what is no verdict and no figure, such as a name or a repeated input. */
  private final Optional<Basis> basis;

  /** Writes one JSON value, with reals to the given number of decimal places. */
  @FunctionalInterface
  public interface Json {
    void write(JsonGenerator json, int places) throws IOException;
  }

  public Value(IntFunction<String> text, Json json) {
    this(text, json, Optional.empty());
  }

  private Value(IntFunction<String> text, Json json, Optional<Basis> basis) {
    this.text = text;
    this.json = json;
    this.basis = basis;
  }

  /** A verdict or a figure counts as tested until {@link #restingOn} brings its own basis. */
  private static Value result(IntFunction<String> text, Json json) {
    return new Value(text, json, Optional.of(Basis.TESTED));
  }

  /** Words of ours or a user's, escaped for the terminal. */
  public static Value of(String words) {
    return new Value(places -> PlainText.escape(words), (json, places) -> json.writeString(words));
  }

  /** A length or a small count: a JSON number. */
  public static Value of(long count) {
    return new Value(places -> Long.toString(count), (json, places) -> json.writeNumber(count));
  }

  public static Value of(boolean holds) {
    return result(places -> holds ? "yes" : "no", (json, places) -> json.writeBoolean(holds));
  }

  /** An unbounded integer: a JSON string. */
  public static Value of(BigInteger integer) {
    return of(Rational.of(integer));
  }

  public static Value of(Rational fraction) {
    return result(
        places -> describe(fraction, places),
        (json, places) -> json.writeString(fraction.toString()));
  }

  /** A fraction in a table, where a person sees one form: the decimal if it is short and exact. */
  static Value brief(Rational fraction) {
    if (fraction.isInteger()) {
      return of(fraction);
    }
    return result(
        places -> exactDecimal(fraction, places).orElseGet(fraction::toString), of(fraction).json);
  }

  /** A real: its enclosure in JSON, with {@code exact} beside it where it is rational. */
  public static Value of(Real real) {
    return result(
            places ->
                real.exact()
                    .map(fraction -> describe(fraction, places))
                    .orElseGet(() -> "≈ " + real.round(places).toPlainString()),
            (json, places) -> writeReal(json, real.enclose(places), real.exact()))
        .restingOn(real.basis());
  }

  public static Value of(Enclosure ends) {
    return result(
        places -> ends.toString(), (json, places) -> writeReal(json, ends, Optional.empty()));
  }

  /** A user's symbol, quoted for a person where it would not stand alone. */
  public static Value symbol(String symbol) {
    return new Value(
        places -> PlainText.symbol(symbol), (json, places) -> json.writeString(symbol));
  }

  public static <T> Value orUnknown(Optional<T> known, Function<T, Value> form) {
    return known.map(form).orElse(UNKNOWN);
  }

  /** A JSON array; for a person, the items with spaces between. */
  public static <T> Value list(List<T> items, Function<T, Value> form) {
    return new Value(
        places ->
            items.stream()
                .map(item -> form.apply(item).text(places))
                .collect(Collectors.joining(" ")),
        (json, places) -> {
          json.writeStartArray();
          for (T item : items) {
            form.apply(item).write(json, places);
          }
          json.writeEndArray();
        });
  }

  /** Adds a unit or a remark for a person; the JSON stays as it is. */
  public Value followedBy(String words) {
    return new Value(places -> text(places) + words, json, basis);
  }

  /** Adds a unit for a person, named in the singular, and makes it agree with the amount. */
  public Value counting(String unit) {
    return new Value(places -> Plural.of(text(places), unit), json, basis);
  }

  /** Replaces what a person sees; the JSON stays as it is. */
  public Value shownAs(String words) {
    return new Value(places -> words, json, basis);
  }

  /** Says what this result rests on. Take the basis from the object that computed it. */
  public Value restingOn(Basis known) {
    return new Value(text, json, Optional.of(known));
  }

  /** Marks a count or a list as a result of code that is only tested. */
  public Value tested() {
    return restingOn(Basis.TESTED);
  }

  /** Marks a number that only repeats the input, and so is no result. */
  public Value asGiven() {
    return new Value(text, json);
  }

  Optional<Basis> basis() {
    return basis;
  }

  public String text(int places) {
    return text.apply(places);
  }

  public void write(JsonGenerator generator, int places) throws IOException {
    json.write(generator, places);
  }

  private static String describe(Rational fraction, int places) {
    if (fraction.isInteger()) {
      return fraction.toString();
    }
    Optional<String> exact = exactDecimal(fraction, places);
    if (exact.isPresent()) {
      return fraction + " = " + exact.get();
    }
    BigDecimal decimal = fraction.toDecimal(places, RoundingMode.HALF_UP);
    boolean brief = fraction.denominator().bitLength() <= MAX_SHOWN_BITS;
    return (brief ? fraction + " ≈ " : "≈ ") + decimal.toPlainString();
  }

  private static Optional<String> exactDecimal(Rational fraction, int places) {
    BigDecimal decimal = fraction.toDecimal(places, RoundingMode.DOWN);
    return Rational.of(decimal).equals(fraction)
        ? Optional.of(decimal.stripTrailingZeros().toPlainString())
        : Optional.empty();
  }

  private static void writeReal(JsonGenerator json, Enclosure ends, Optional<Rational> exact)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("low", ends.low().toPlainString());
    json.writeStringField("high", ends.high().toPlainString());
    if (exact.isPresent()) {
      json.writeStringField("exact", exact.get().toString());
    }
    json.writeEndObject();
  }
}
