/** Distributions, joint distributions, Markov chains, typical sets and channels. */
package org.noiseless.source;
