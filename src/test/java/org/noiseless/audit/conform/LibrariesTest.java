package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.compression.HuffmanCodec;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.noiseless.exact.Rational;
import org.noiseless.format.compressed.EmbeddedCode;
import org.noiseless.format.compressed.FileAudit;
import org.noiseless.format.conform.ChildProcess;
import org.noiseless.testing.CheapestCode;

/**
 * Audits real libraries, and prints the findings that docs/libraries.md gives. An audit of lengths
 * sends random cases alone, so that they must find the known faults.
 */
@Tag("slow")
class LibrariesTest {
  private static final String NODE_MODULES = "NOISELESS_NODE_MODULES";
  private static final int END_OF_BLOCK = 256;
  private static final Conformance BINARY =
      Conformance.standard().with(Limit.MAX_RADIX, 2).with(Limit.MIN_WEIGHT, 1);

  /** What fits one block of zlib at its default memory level. */
  private static final Conformance ONE_BLOCK =
      BINARY
          .with(Limit.MIN_LENGTH_LIMIT, 15)
          .with(Limit.MAX_LENGTH_LIMIT, 15)
          .with(Limit.MAX_TOTAL_WEIGHT, 16_383);

  private static <Q extends Request, A> TaskResult<Q> audit(
      String name, Conformance check, Task<Q, A> task, Implementation<Q, A> library) {
    TaskResult<Q> result = check.check(task, List.of(), List.of(), library);
    System.out.println(name + ", " + result);
    return result;
  }

  private static List<Outcome> outcomes(TaskResult<?> result) {
    return result.failures().stream().map(failure -> failure.judgement().outcome()).toList();
  }

  @Test
  void nettyLimitsLengthsByAHeuristic() throws Exception {
    MethodHandle allocate = nettyAllocator();
    Implementation<Request.Lengths, int[]> netty = request -> netty(allocate, request);
    Conformance check = BINARY.with(Limit.MAX_TOTAL_WEIGHT, Integer.MAX_VALUE);
    audit("Netty with no limit", check.with(Limit.MAX_LENGTH_LIMIT, 0), Task.LENGTHS, netty)
        .assertConforms();
    TaskResult<Request.Lengths> limited =
        audit("Netty", check.with(Limit.MIN_LENGTH_LIMIT, 1), Task.LENGTHS, netty);
    assertThat(limited.failures().get(0).judgement().outcome()).isEqualTo(Outcome.NOT_OPTIMAL);
    assertThat(limited.failures().get(0).input().weights()).hasSizeLessThanOrEqualTo(6);
    Request.Lengths known =
        new Request.Lengths(WeightLists.of(1, 2, 3, 5, 10, 33), 2, OptionalInt.of(4));
    assertThat(Task.LENGTHS.judge(known, netty).gap())
        .contains(new Judgement.Gap(Rational.of(99), Rational.of(97)));
    assertThat(
            check
                .withRandomCases(0)
                .with(Limit.MAX_SYMBOLS, 10)
                .check(Task.LENGTHS, netty)
                .failures())
        .anyMatch(failure -> failure.original().equals(known));
    List<BigInteger> crowded = WeightLists.of(1, 1, 1, 1, 1, 1, 1, 5);
    assertThat(
            Task.LENGTHS.judge(new Request.Lengths(crowded, 2, OptionalInt.of(3)), netty).detail())
        .contains("ArrayIndexOutOfBoundsException");
    // What a block of bzip2 can ask for.
    Conformance block =
        BINARY
            .with(Limit.MAX_TOTAL_WEIGHT, 900_000)
            .with(Limit.MIN_LENGTH_LIMIT, 20)
            .with(Limit.MAX_LENGTH_LIMIT, 20);
    assertThat(outcomes(audit("Netty at limit 20", block, Task.LENGTHS, netty)))
        .isSubsetOf(Outcome.NOT_OPTIMAL);
  }

  @Test
  void nettyIsValidOnTheTablesOfBzip2() throws Exception {
    MethodHandle allocate = nettyAllocator();
    Conformance check = Conformance.standard().withPreset(Preset.BZIP2);
    TaskResult<Request.Lengths> result =
        check.with(Limit.MIN_WEIGHT, 1).check(Task.LENGTHS, request -> netty(allocate, request));
    System.out.println("Netty with the preset, " + result);
    assertThat(outcomes(result)).containsOnly(Outcome.NOT_OPTIMAL);
  }

  private static MethodHandle nettyAllocator() throws ReflectiveOperationException {
    Class<?> type = Class.forName("io.netty.handler.codec.compression.Bzip2HuffmanAllocator");
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
        .findStatic(
            type,
            "allocateHuffmanCodeLengths",
            MethodType.methodType(void.class, int[].class, int.class));
  }

  /** The allocator works in place on ascending weights, and takes it that the limit can be met. */
  private static int[] netty(MethodHandle allocate, Request.Lengths request) {
    long[] weights = request.longWeights();
    int limit = Math.min(request.maxLength().orElse(64), 64);
    if (weights.length > Math.pow(2, limit)) {
      throw NoAnswerException.unsupported();
    }
    List<Integer> order =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> weights[i]))
            .toList();
    int[] sorted = order.stream().mapToInt(i -> (int) weights[i]).toArray();
    try {
      allocate.invokeExact(sorted, limit);
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
    return IntStream.range(0, weights.length).map(i -> sorted[order.indexOf(i)]).toArray();
  }

  @Test
  void dsiutilsThrowsOnATreeDeeperThanALong() {
    Implementation<Request.Lengths, int[]> dsiutils =
        request ->
            Stream.of(new HuffmanCodec(request.longWeights()).codeWords())
                .mapToInt(w -> (int) w.length())
                .toArray();
    Conformance check =
        BINARY.with(Limit.MAX_TOTAL_WEIGHT, Long.MAX_VALUE).with(Limit.MAX_LENGTH_LIMIT, 0);
    TaskResult<Request.Lengths> result =
        audit("dsiutils", check.withRandomCases(30), Task.LENGTHS, dsiutils);
    assertThat(result.failures())
        .isNotEmpty()
        .allMatch(failure -> failure.judgement().detail().contains("threw"));
    assertThat(result.failures().get(0).input().weights()).hasSize(66);
    audit("dsiutils to depth 64", check.with(Limit.MAX_CODEWORD_LENGTH, 64), Task.LENGTHS, dsiutils)
        .assertConforms();
    assertThat(check.with(Limit.MAX_SYMBOLS, 1).check(Task.LENGTHS, dsiutils).notes())
        .anyMatch(note -> note.contains("empty codeword"));
    Request.Lengths known = new Request.Lengths(WeightLists.fibonacci(66), 2, OptionalInt.empty());
    assertThat(Task.LENGTHS.judge(known, dsiutils).detail()).contains("threw");
  }

  @Test
  void theJdksDeflaterLimitsLengthsByAHeuristic() throws Exception {
    TaskResult<Request.Lengths> result =
        audit(
            "JDK",
            ONE_BLOCK,
            Task.LENGTHS,
            request -> literalLengths(request, data -> jdk(data, Deflater.HUFFMAN_ONLY)));
    // The JDK may be linked with any zlib, so only validity is asserted.
    assertThat(result.passed()).isPositive();
    assertThat(outcomes(result)).isSubsetOf(Outcome.NOT_OPTIMAL);
    auditSamples("JDK", data -> jdk(data, Deflater.DEFAULT_STRATEGY));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = NODE_MODULES, matches = ".+")
  void javaScriptDeflatersLimitLengthsByHeuristics() throws Exception {
    List<String> command =
        List.of("node", "src/test/js/deflaters.cjs", System.getenv(NODE_MODULES));
    try (ChildProcess node = new ChildProcess(command, Duration.ofMinutes(2))) {
      Function<String, Implementation<byte[], byte[]>> deflater =
          name ->
              data ->
                  HexFormat.of()
                      .parseHex(node.exchange(name + " " + HexFormat.of().formatHex(data)));
      TaskResult<Request.Lengths> pako =
          audit(
              "pako",
              ONE_BLOCK,
              Task.LENGTHS,
              request -> literalLengths(request, deflater.apply("pako-huffman")));
      assertThat(outcomes(pako)).containsOnly(Outcome.NOT_OPTIMAL);
      auditSamples("pako", deflater.apply("pako"));
      assertThat(auditSamples("fflate", deflater.apply("fflate"))).isPositive();
    }
  }

  /**
   * Each weight becomes the count of a byte, except that a weight of 1 stands for the block's end.
   */
  private static int[] literalLengths(
      Request.Lengths request, Implementation<byte[], byte[]> deflater) throws Exception {
    long[] weights = request.longWeights();
    int end = request.weights().indexOf(BigInteger.ONE);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int i = 0; i < weights.length; i++) {
      byte[] run = new byte[i == end ? 0 : (int) weights[i]];
      Arrays.fill(run, (byte) i);
      data.write(run);
    }
    List<EmbeddedCode> tables =
        tables(deflater.answer(data.toByteArray())).stream()
            .filter(code -> code.kind() == EmbeddedCode.Kind.LITERAL_LENGTH)
            .toList();
    if (end == -1 || tables.size() != 1) {
      throw NoAnswerException.unsupported();
    }
    int[] lengths = new int[weights.length];
    for (EmbeddedCode.Entry entry : tables.get(0).entries()) {
      int symbol = entry.symbol() == END_OF_BLOCK ? end : entry.symbol();
      assertThat(entry.count()).isEqualTo(weights[symbol]);
      lengths[symbol] = entry.length();
    }
    return lengths;
  }

  /** Audits whole streams of skewed bytes at default settings, and returns the bits wasted. */
  private static long auditSamples(String name, Implementation<byte[], byte[]> deflater)
      throws Exception {
    Random random = new Random(1);
    List<EmbeddedCode> tables = new ArrayList<>();
    String first = "";
    for (int size = 100; size <= 20_000; size += 100) {
      byte[] data = new byte[size];
      int spread = 1 + random.nextInt(60);
      for (int i = 0; i < size; i++) {
        data[i] = (byte) (-spread * StrictMath.log(1 - random.nextDouble()));
      }
      for (EmbeddedCode table : tables(deflater.answer(data))) {
        tables.add(table);
        if (first.isEmpty() && table.wastedBits() > 0) {
          first = "; first at " + size + " bytes: " + describe(table);
        }
      }
    }
    return summarise(name, tables, first);
  }

  @Test
  void imageIosOptimisedJpegTablesAreNearlyOptimal() throws IOException {
    Random random = new Random(1);
    List<EmbeddedCode> tables = new ArrayList<>();
    for (int width = 1; width <= 100; width++) {
      BufferedImage image = new BufferedImage(width, 8, BufferedImage.TYPE_BYTE_GRAY);
      image.getRaster().setPixels(0, 0, width, 8, random.ints(8L * width, 0, 256).toArray());
      tables.addAll(tables(optimisedJpeg(image)));
    }
    List<EmbeddedCode> wasteful = tables.stream().filter(table -> table.wastedBits() > 0).toList();
    EmbeddedCode smallest = Collections.min(wasteful, Comparator.comparingLong(EmbeddedCode::cost));
    summarise("ImageIO", tables, "; smallest: " + describe(smallest));
    // Every table is optimal if the reserved codeword is taken to occur once, at the longest
    // length.
    for (EmbeddedCode table : tables) {
      long[] counts =
          LongStream.concat(table.entries().stream().mapToLong(e -> e.count()), LongStream.of(1))
              .toArray();
      int longest = table.entries().stream().mapToInt(e -> e.length()).max().orElseThrow();
      assertThat(table.cost() + longest)
          .isEqualTo(CheapestCode.byHeap(CheapestCode.big(counts), 2).longValue());
    }
  }

  private static byte[] optimisedJpeg(BufferedImage image) throws IOException {
    JPEGImageWriteParam settings = new JPEGImageWriteParam(null);
    settings.setOptimizeHuffmanTables(true);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static long summarise(String name, List<EmbeddedCode> tables, String example) {
    assertThat(tables).hasSizeGreaterThan(100).allMatch(table -> table.wastedBits() >= 0);
    long wasted = tables.stream().mapToLong(EmbeddedCode::wastedBits).sum();
    Map<EmbeddedCode.Kind, Long> kinds =
        tables.stream()
            .filter(table -> table.wastedBits() > 0)
            .collect(Collectors.groupingBy(EmbeddedCode::kind, Collectors.counting()));
    System.out.printf(
        "%s, files: %d tables, not optimal %s, %d of %d bits wasted%s%n",
        name,
        tables.size(),
        kinds,
        wasted,
        tables.stream().mapToLong(EmbeddedCode::cost).sum(),
        example);
    return wasted;
  }

  private static String describe(EmbeddedCode table) {
    return String.format(
        "%s, counts %s, lengths %s, cost %d against %d",
        table.kind(),
        table.entries().stream().map(e -> e.count()).toList(),
        table.entries().stream().map(e -> e.length()).toList(),
        table.cost(),
        table.optimalCost());
  }

  private static List<EmbeddedCode> tables(byte[] file) throws IOException {
    List<EmbeddedCode> tables = new ArrayList<>();
    FileAudit.read(new ByteArrayInputStream(file), "output", tables::add);
    return tables;
  }

  private static byte[] jdk(byte[] data, int strategy) throws IOException {
    Deflater deflater = new Deflater();
    deflater.setStrategy(strategy);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
      out.write(data);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }
}
