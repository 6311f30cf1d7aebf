package org.noiseless.audit.conform.planted;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.noiseless.audit.conform.Request.Lengths;
import org.noiseless.audit.conform.Task;

/** Huffman's construction on a heap, and package-merge where that passes the limit. */
final class PlantedLengths extends Planted<Lengths, int[], PlantedLengths.Fault> {
  enum Fault {
    ALL_ONES_FROM_128_SYMBOLS,
    SYMBOL_IN_A_BYTE,
    SYMBOL_IN_16_BITS,
    NODE_ARRAY_OF_512,
    NODE_NUMBER_IN_A_SIGNED_SHORT,
    FLAT_CODE_FOR_EXACTLY_256_SYMBOLS,
    SORT_STACK_FOR_1024_SYMBOLS,
    COUNT_SATURATES_AT_65535,
    SUM_IN_32_BITS,
    SUM_IN_64_BITS,
    SUM_IN_128_BITS,
    SYMBOL_PACKED_UNDER_THE_WEIGHT_IN_64_BITS,
    WEIGHTS_IN_FLOATS,
    WEIGHTS_IN_DOUBLES,
    WEIGHTS_COMPARED_AS_TEXT,
    COMPARES_BY_32_BIT_SUBTRACTION,
    INFINITY_IS_A_BILLION,
    EQUAL_WEIGHTS_SHARE_A_LENGTH,
    TIED_SUBTREE_DROPPED,
    ZERO_COUNTED_AS_ONE,
    RARE_SYMBOL_LOSES_ITS_CODEWORD,
    NO_PADDING_IN_RADIX_7,
    PADDING_A_WHOLE_GROUP_TOO_MUCH,
    AT_MOST_FOUR_DUMMIES,
    DUMMIES_WEIGH_ONE,
    ROOM_FOR_16_CHILDREN,
    DEPTH_CUT_AT_32,
    DEPTH_STACK_OF_64,
    DEPTH_IN_A_SIGNED_BYTE,
    DEPTH_IN_A_BYTE,
    LIMIT_CUTS_WITHOUT_REPAIR,
    LIMIT_BY_HALVING_WEIGHTS,
    LIMIT_MISSED_BY_ONE,
    LIMIT_IGNORED_ABOVE_32,
    LIMIT_16_TAKEN_AS_15,
    FULL_TREE_REFUSED,
    FULL_TREE_OF_256_REFUSED,
    ROOM_BY_A_32_BIT_SHIFT,
    PACKAGE_LIST_OF_512,
    PACKAGE_SUM_IN_64_BITS,
    LEVELS_IN_A_16_BIT_MASK,
    LIMITED_CODE_UNPADDED_ABOVE_RADIX_5,
    LAST_OF_286_SYMBOLS_FORGOTTEN,
    USED_SYMBOLS_COUNTED_IN_A_BYTE,
    LIMIT_11_TAKEN_AS_12,
    LARGE_ALPHABET_SORTED_BY_16_BITS,
    PACKAGES_WEIGHED_IN_FLOATS,
    ZEROS_TAKE_NO_ROOM_UNDER_A_LIMIT
  }

  /** A leaf has a symbol, and a dummy has neither a symbol nor children. */
  private record Node(BigInteger weight, int symbol, List<Node> children) {
    static Node leaf(BigInteger weight, int symbol) {
      return new Node(weight, symbol, List.of());
    }
  }

  PlantedLengths(Optional<Fault> fault) {
    super(Task.LENGTHS, fault);
  }

  @Override
  public int[] answer(Lengths request) {
    List<BigInteger> weights = request.weights();
    int count = weights.size();
    int radix = request.radix();
    index(Fault.ROOM_FOR_16_CHILDREN, 16, radix - 1);
    int limit = request.maxLength().orElse(Integer.MAX_VALUE);
    limit = has(Fault.LIMIT_16_TAKEN_AS_15) && limit == 16 ? 15 : limit;
    limit = has(Fault.LIMIT_11_TAKEN_AS_12) && limit == 11 ? 12 : limit;
    int used = (int) weights.stream().filter(weight -> weight.signum() != 0).count();
    if (request.maxLength().isPresent()) {
      checkRoom(has(Fault.ZEROS_TAKE_NO_ROOM_UNDER_A_LIMIT) ? used : count, radix, limit);
    }
    index(Fault.LAST_OF_286_SYMBOLS_FORGOTTEN, 285, count == 286 ? 285 : 0);
    if (wrapped(Fault.USED_SYMBOLS_COUNTED_IN_A_BYTE, 8, used) == 0) {
      return new int[count];
    }
    if (count == 1 || (has(Fault.ALL_ONES_FROM_128_SYMBOLS) && count >= 128)) {
      return IntStream.range(0, count).map(i -> 1).toArray();
    }
    if (has(Fault.FLAT_CODE_FOR_EXACTLY_256_SYMBOLS) && count == 256 && radix == 2) {
      return IntStream.range(0, count).map(i -> 8).toArray();
    }
    index(Fault.SORT_STACK_FOR_1024_SYMBOLS, 1024, count - 1);
    int[] lengths = limited(weights, radix, limit);
    BigInteger total = sum(weights);
    for (int i = 0; i < count; i++) {
      if (has(Fault.EQUAL_WEIGHTS_SHARE_A_LENGTH)) {
        lengths[i] = lengths[weights.indexOf(weights.get(i))];
      }
      if (has(Fault.RARE_SYMBOL_LOSES_ITS_CODEWORD)
          && weights.get(i).doubleValue() / total.doubleValue() < 1e-12) {
        lengths[i] = 0;
      }
    }
    return lengths;
  }

  private void checkRoom(int count, int radix, int limit) {
    double room =
        has(Fault.ROOM_BY_A_32_BIT_SHIFT) && radix == 2 ? 1 << limit : Math.pow(radix, limit);
    boolean refusesFull =
        has(Fault.FULL_TREE_REFUSED) || (has(Fault.FULL_TREE_OF_256_REFUSED) && count == 256);
    if (count > room || (refusesFull && count == room)) {
      throw new IllegalArgumentException("the limit cannot be met");
    }
  }

  private int[] limited(List<BigInteger> weights, int radix, int limit) {
    int[] lengths = huffman(weights, radix);
    int depth = IntStream.of(lengths).max().orElseThrow();
    if (depth <= limit
        || (has(Fault.LIMIT_MISSED_BY_ONE) && depth == limit + 1)
        || (has(Fault.LIMIT_IGNORED_ABOVE_32) && limit > 32)) {
      return lengths;
    }
    if (has(Fault.LIMIT_CUTS_WITHOUT_REPAIR)) {
      return IntStream.of(lengths).map(length -> Math.min(length, limit)).toArray();
    }
    List<BigInteger> halved =
        weights.stream().map(w -> w.shiftRight(1).max(BigInteger.ONE)).toList();
    return has(Fault.LIMIT_BY_HALVING_WEIGHTS) && !halved.equals(weights)
        ? limited(halved, radix, limit)
        : packageMerge(weights, radix, limit);
  }

  private int[] huffman(List<BigInteger> weights, int radix) {
    PriorityQueue<Node> heap = new PriorityQueue<>(order());
    heap.addAll(leaves(weights, dummies(weights.size(), radix)));
    for (int node = heap.size(); heap.size() > 1; node++) {
      index(Fault.NODE_ARRAY_OF_512, 512, node);
      index(Fault.NODE_NUMBER_IN_A_SIGNED_SHORT, 1 << 15, node);
      List<Node> children = new ArrayList<>();
      while (children.size() < radix && !heap.isEmpty()) {
        children.add(heap.remove());
      }
      BigInteger weight = wrapped(Fault.SUM_IN_32_BITS, 32, weight(children));
      weight = wrapped(Fault.SUM_IN_64_BITS, 64, wrapped(Fault.SUM_IN_128_BITS, 128, weight));
      Node parent = new Node(rounded(weight), -1, children);
      if (has(Fault.TIED_SUBTREE_DROPPED)) {
        heap.removeIf(other -> other.symbol() == -1 && other.weight().equals(parent.weight()));
      }
      heap.add(parent);
    }
    int[] lengths = new int[weights.size()];
    walk(heap.remove(), 0, lengths);
    return lengths;
  }

  private void walk(Node node, int depth, int[] lengths) {
    index(Fault.DEPTH_STACK_OF_64, 65, depth);
    if (node.symbol() != -1) {
      int length = has(Fault.DEPTH_IN_A_SIGNED_BYTE) ? (byte) depth : depth;
      length = has(Fault.DEPTH_CUT_AT_32) ? Math.min(length, 32) : length;
      lengths[node.symbol()] = wrapped(Fault.DEPTH_IN_A_BYTE, 8, length);
    }
    node.children().forEach(child -> walk(child, depth + 1, lengths));
  }

  private int[] packageMerge(List<BigInteger> weights, int radix, int limit) {
    boolean padded = !has(Fault.LIMITED_CODE_UNPADDED_ABOVE_RADIX_5) || radix <= 5;
    List<Node> leaves = leaves(weights, padded ? dummies(weights.size(), radix) : 0);
    List<Node> row = List.of();
    for (int level = 0; level < limit; level++) {
      List<Node> next = new ArrayList<>(leaves);
      for (int from = 0; from + radix <= row.size(); from += radix) {
        List<Node> items = row.subList(from, from + radix);
        next.add(new Node(wrapped(Fault.PACKAGE_SUM_IN_64_BITS, 64, weight(items)), -1, items));
      }
      next.sort(
          has(Fault.PACKAGES_WEIGHED_IN_FLOATS)
              ? Comparator.comparing(node -> node.weight().floatValue())
              : Comparator.comparing(Node::weight));
      row = has(Fault.PACKAGE_LIST_OF_512) ? next.subList(0, Math.min(next.size(), 512)) : next;
    }
    int[] lengths = new int[weights.size()];
    List<Node> chosen = row.stream().limit((leaves.size() - 1L) / (radix - 1) * radix).toList();
    for (int level = 0; level < (has(Fault.LEVELS_IN_A_16_BIT_MASK) ? 16 : limit); level++) {
      chosen.stream().filter(node -> node.symbol() != -1).forEach(node -> lengths[node.symbol()]++);
      chosen = chosen.stream().flatMap(node -> node.children().stream()).toList();
    }
    return lengths;
  }

  private int dummies(int count, int radix) {
    int dummies = Math.floorMod(1 - count, radix - 1);
    if (has(Fault.PADDING_A_WHOLE_GROUP_TOO_MUCH) && radix > 2 && dummies == 0) {
      return radix - 1;
    }
    if (has(Fault.NO_PADDING_IN_RADIX_7) && radix == 7) {
      return 0;
    }
    return has(Fault.AT_MOST_FOUR_DUMMIES) ? Math.min(dummies, 4) : dummies;
  }

  private List<Node> leaves(List<BigInteger> weights, int dummies) {
    Node[] padding = new Node[dummies];
    Arrays.fill(
        padding, Node.leaf(has(Fault.DUMMIES_WEIGH_ONE) ? BigInteger.ONE : BigInteger.ZERO, -1));
    List<Node> leaves = new ArrayList<>(List.of(padding));
    for (int i = 0; i < weights.size(); i++) {
      BigInteger weight =
          wrapped(Fault.SYMBOL_PACKED_UNDER_THE_WEIGHT_IN_64_BITS, 55, weights.get(i));
      weight = has(Fault.ZERO_COUNTED_AS_ONE) ? weight.max(BigInteger.ONE) : weight;
      weight =
          has(Fault.COUNT_SATURATES_AT_65535) ? weight.min(BigInteger.valueOf(65_535)) : weight;
      weight =
          weights.size() > 128
              ? wrapped(Fault.LARGE_ALPHABET_SORTED_BY_16_BITS, 16, weight)
              : weight;
      int symbol = wrapped(Fault.SYMBOL_IN_A_BYTE, 8, wrapped(Fault.SYMBOL_IN_16_BITS, 16, i));
      leaves.add(Node.leaf(rounded(weight), symbol));
    }
    return leaves;
  }

  private BigInteger rounded(BigInteger weight) {
    if (has(Fault.WEIGHTS_IN_FLOATS)) {
      return new BigDecimal(Math.min(weight.floatValue(), Float.MAX_VALUE)).toBigInteger();
    }
    return has(Fault.WEIGHTS_IN_DOUBLES)
        ? new BigDecimal(weight.doubleValue()).toBigInteger()
        : weight;
  }

  private Comparator<Node> order() {
    if (has(Fault.WEIGHTS_COMPARED_AS_TEXT)) {
      return Comparator.comparing(node -> node.weight().toString());
    }
    if (has(Fault.COMPARES_BY_32_BIT_SUBTRACTION)) {
      return (one, other) -> one.weight().subtract(other.weight()).intValue();
    }
    return has(Fault.INFINITY_IS_A_BILLION)
        ? Comparator.comparing(node -> node.weight().min(BigInteger.TEN.pow(9)))
        : Comparator.comparing(Node::weight);
  }

  private static BigInteger weight(List<Node> nodes) {
    return sum(nodes.stream().map(Node::weight).toList());
  }
}
