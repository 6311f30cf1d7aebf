/** Verdicts on codes and printed figures, each with its evidence. */
package org.noiseless.audit;
