package org.noiseless.format.compressed;

/** Takes decoded bytes in order, as a checksum does. */
@FunctionalInterface
interface Sink {
  void update(byte[] bytes, int from, int length);
}
