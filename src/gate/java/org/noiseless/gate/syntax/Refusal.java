package org.noiseless.gate.syntax;

/** Why the gate will not go on, in one line. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String reason) {
    super(reason);
  }

  public Refusal(String path, int line, String reason) {
    this(path + ":" + line + ": " + reason);
  }
}
