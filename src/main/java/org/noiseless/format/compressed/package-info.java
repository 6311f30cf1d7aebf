/** Audits the Huffman tables inside gzip, zlib, zip, PNG and JPEG files. */
package org.noiseless.format.compressed;
