package org.noiseless.audit.conform;

/** A request, and the name of the fault that it is after. */
record Case<Q>(String flag, Q request) {}
