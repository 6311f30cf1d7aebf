package org.noiseless.gate.ledger;

/** That a verifier discharged the method with this qualified name. */
public record Discharged(String verifier, String method) {}
