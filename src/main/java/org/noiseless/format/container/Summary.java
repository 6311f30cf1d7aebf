package org.noiseless.format.container;

import org.noiseless.exact.Information;

/**
 * What compressing a stream cost.
 *
 * @param originalBytes the length of the input
 * @param containerBytes the length of the output, tables and checksums included
 * @param payloadBits the bits spent on codewords alone
 * @param boundBits the most that the method's theorem allows them, summed over the chunks
 * @param entropy that of the whole input's byte counts, per byte; zero if there are none
 */
public record Summary(
    long originalBytes,
    long containerBytes,
    long payloadBits,
    long boundBits,
    Information entropy) {

  /** Tells whether the codewords took no more than the theorem allows. */
  public boolean isWithinBound() {
    return payloadBits <= boundBits;
  }
}
