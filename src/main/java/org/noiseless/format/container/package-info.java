/** Compresses bytes with Huffman, Tunstall or Elias–Willems coding, in one checked container. */
package org.noiseless.format.container;
