package org.noiseless.bench;

import it.unimi.dsi.bits.BitVector;
import it.unimi.dsi.compression.HuffmanCodec;
import java.util.Arrays;
import java.util.Random;
import org.noiseless.code.Codebook;
import org.noiseless.code.Codeword;
import org.noiseless.code.OptimalLengths;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From random weights to an array with one object for each codeword. */
@State(Scope.Benchmark)
public class HuffmanBenchmark {
  @Param({"256", "1000000"})
  public int symbols;

  private long[] weights;

  @Setup
  public void drawWeights() {
    weights = new Random(1).longs(symbols, 1, 1_000_000_000).toArray();
  }

  @Benchmark
  public Codeword[] buildNoiseless() {
    Codebook code = Codebook.canonical(OptimalLengths.of(weights, 2), 2);
    Codeword[] codewords = new Codeword[symbols];
    Arrays.setAll(codewords, code::codeword);
    return codewords;
  }

  @Benchmark
  public BitVector[] buildPeer() {
    return new HuffmanCodec(weights).codeWords();
  }
}
