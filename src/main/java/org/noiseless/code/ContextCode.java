package org.noiseless.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;

/**
 * A Huffman code for each context of a Markov source, on the blocks of n symbols that can follow
 * it. Its rate is from the entropy rate to 1/n above it. Sender and receiver share the context in
 * which a message starts.
 *
 * <p>Bad input is an {@link IllegalArgumentException} that names the cause.
 *
 * @param <S> the symbol type
 */
public final class ContextCode<S> {
  private final Map<List<S>, Code<List<S>>> codes = new HashMap<>();
  private final int radix;
  private final int n;
  private final Rational rate;

  private ContextCode(MarkovSource<S> source, int radix, int n) {
    this.radix = radix;
    this.n = n;
    Distribution<List<S>> contexts = source.stationary();
    source.countContinuations(contexts.symbols(), n);
    Rational cost = Rational.ZERO;
    for (List<S> context : contexts.symbols()) {
      Distribution<List<S>> blocks = source.continuations(context, n);
      Code<List<S>> code = Code.huffman(blocks, radix);
      codes.put(context, code);
      cost = cost.plus(contexts.weight(context).times(code.meanLength(blocks)));
    }
    this.rate = cost.dividedBy(contexts.totalWeight().times(Rational.of(n)));
  }

  /** Returns the codes in a radix for blocks of n symbols; n = 1 codes symbol by symbol. */
  public static <S> ContextCode<S> huffman(MarkovSource<S> source, int radix, int n) {
    return new ContextCode<>(source, radix, n);
  }

  /** Returns the mean number of digits per symbol under the stationary law. */
  public Rational rate() {
    return rate;
  }

  /** Returns the code that is used after a context. */
  public Code<List<S>> code(List<S> context) {
    Code<List<S>> code = codes.get(context);
    if (code == null) {
      throw new IllegalArgumentException("the source has no context " + context);
    }
    return code;
  }

  /** Encodes the whole blocks that follow a context, written as {@link Digits}. */
  public String encode(List<S> start, List<S> message) {
    if (message.size() % n != 0) {
      throw new IllegalArgumentException(
          message.size() + " symbols do not make whole blocks of " + n);
    }
    IntStream.Builder digits = IntStream.builder();
    List<S> context = start;
    for (int from = 0; from < message.size(); from += n) {
      List<S> block = message.subList(from, from + n);
      Arrays.stream(codeword(context, block).digits()).forEach(digits);
      context = after(context, block);
    }
    return Digits.format(digits.build().toArray(), radix);
  }

  /** Returns the message that was encoded after a context. */
  public List<S> decode(List<S> start, String digits) {
    Map<List<S>, Map<Codeword, List<S>>> inverses = new HashMap<>();
    List<S> message = new ArrayList<>();
    List<S> context = start;
    int length = 0;
    BigInteger value = BigInteger.ZERO;
    for (int digit : Digits.parse(digits, radix)) {
      value = value.multiply(BigInteger.valueOf(radix)).add(BigInteger.valueOf(digit));
      length++;
      List<S> block =
          inverses.computeIfAbsent(context, this::inverse).get(new Codeword(radix, length, value));
      if (block != null) {
        message.addAll(block);
        context = after(context, block);
        length = 0;
        value = BigInteger.ZERO;
      } else if (length == Limits.MAX_CODEWORD_LENGTH) {
        break;
      }
    }
    if (length != 0) {
      throw new IllegalArgumentException(
          "after %d symbols, the digits hold no codeword of the context %s"
              .formatted(message.size(), context));
    }
    return List.copyOf(message);
  }

  private Codeword codeword(List<S> context, List<S> block) {
    return code(context)
        .codeword(block)
        .orElseThrow(() -> new IllegalArgumentException(block + " cannot follow " + context));
  }

  private Map<Codeword, List<S>> inverse(List<S> context) {
    Map<Codeword, List<S>> blocks = new HashMap<>();
    code(context).symbols().forEach(block -> blocks.put(codeword(context, block), block));
    return blocks;
  }

  private List<S> after(List<S> context, List<S> block) {
    List<S> history = new ArrayList<>(context);
    history.addAll(block);
    return history.subList(n, history.size());
  }
}
