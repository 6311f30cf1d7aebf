package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/** Values by name: a Long for an integer or a sequence's name, a BigDecimal for a real. */
final class Values {
  private final Map<String, Object> values = new HashMap<>();

  Values set(String name, Object value) {
    values.put(name, value instanceof Integer small ? (Object) small.longValue() : value);
    return this;
  }

  Values sequence(String name, long... entries) {
    return set(name, SequencesModel.fenced(entries));
  }

  Object get(String name) {
    if (!values.containsKey(name)) {
      throw new AssertionError("the model gives no value to the parameter " + name);
    }
    return values.get(name);
  }

  long integer(String name) {
    return (Long) get(name);
  }

  int size(String name) {
    return Math.toIntExact(integer(name));
  }

  BigDecimal real(String name) {
    return Reals.of(get(name));
  }

  /** Returns as many entries of a sequence as another parameter says. */
  long[] entries(String sequence, String count) {
    return SequencesModel.entries(integer(sequence), integer(count));
  }

  LongStream stream(String sequence, String count) {
    return LongStream.of(entries(sequence, count));
  }

  long entry(String sequence, long index) {
    return SequencesModel.at(integer(sequence), index);
  }
}
