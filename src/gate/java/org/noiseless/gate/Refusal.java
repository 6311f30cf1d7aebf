package org.noiseless.gate;

/** Why the gate will not go on, in one line. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason);
  }

  Refusal(String path, int line, String reason) {
    this(path + ":" + line + ": " + reason);
  }
}
