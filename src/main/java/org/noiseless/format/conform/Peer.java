package org.noiseless.format.conform;

/** The other end of the protocol, as lines of text. */
public interface Peer {
  /**
   * Sends one line and returns the next line that is not blank.
   *
   * @throws org.noiseless.audit.conform.NoAnswerException if the peer hangs, dies or floods
   */
  String exchange(String line);

  /** Drops a peer that is broken or out of step. The next exchange starts a new one. */
  void reset();
}
