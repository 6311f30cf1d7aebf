/** Tables in, pictures out, and the formats of compressed files. */
package org.noiseless.format;
