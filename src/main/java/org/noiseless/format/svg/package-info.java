/** Pictures as SVG. */
package org.noiseless.format.svg;
