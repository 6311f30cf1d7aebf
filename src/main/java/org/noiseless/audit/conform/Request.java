package org.noiseless.audit.conform;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.noiseless.code.EliasCode;

/** What an implementation is asked. Symbols are numbered from 0, in the order of the lists. */
public sealed interface Request {
  /** Returns the number of symbols, or the most words in the answer if that is greater. */
  int size();

  /** A request about a source. No weight is negative, and at least one is positive. */
  sealed interface Weighted extends Request {
    /** Returns the weight of each symbol. */
    List<BigInteger> weights();

    @Override
    default int size() {
      return weights().size();
    }

    /**
     * Returns the weights in a new array.
     *
     * @throws ArithmeticException if one does not fit; {@link Limit#MAX_WEIGHT} prevents that
     */
    default long[] longWeights() {
      return weights().stream().mapToLong(BigInteger::longValueExact).toArray();
    }
  }

  /** Asks for the lengths of a cheapest code, none of them above {@code maxLength}. */
  record Lengths(List<BigInteger> weights, int radix, OptionalInt maxLength) implements Weighted {
    /** Copies the weights. */
    public Lengths {
      weights = List.copyOf(weights);
    }
  }

  /** Asks for prefix-free codewords of these lengths, where 0 marks an unused symbol. */
  record Codewords(List<Integer> lengths, int radix) implements Request {
    /** Copies the lengths. */
    public Codewords {
      lengths = List.copyOf(lengths);
    }

    @Override
    public int size() {
      return lengths.size();
    }
  }

  /** Asks for ⌈−log p⌉ of each symbol. The weights are positive. */
  record Shannon(List<BigInteger> weights, int radix) implements Weighted {
    /** Copies the weights. */
    public Shannon {
      weights = List.copyOf(weights);
    }
  }

  /** Asks whether these codewords, none of them empty, are uniquely decipherable. */
  record Decipherable(List<String> codewords, int radix) implements Request {
    /** Copies the codewords. */
    public Decipherable {
      codewords = List.copyOf(codewords);
    }

    @Override
    public int size() {
      return codewords.size();
    }
  }

  /** Asks for the entropy with logarithms to the base {@code radix}, to an absolute tolerance. */
  record Entropy(List<BigInteger> weights, int radix, BigDecimal tolerance) implements Weighted {
    /** Copies the weights. */
    public Entropy {
      weights = List.copyOf(weights);
    }
  }

  /** Asks for a Tunstall dictionary of at most 2^bits words, for two or more positive weights. */
  record Tunstall(List<BigInteger> weights, int bits) implements Weighted {
    /** Copies the weights. */
    public Tunstall {
      weights = List.copyOf(weights);
    }

    @Override
    public int size() {
      return Math.max(weights.size(), 1 << bits);
    }
  }

  /** Asks for the codeword of an integer. Zero has none. */
  record Elias(EliasCode code, BigInteger integer) implements Request {
    @Override
    public int size() {
      return 1;
    }
  }
}
