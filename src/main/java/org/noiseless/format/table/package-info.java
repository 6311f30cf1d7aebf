/** Reads text, tables and numbers as people save them, and writes code tables as CSV. */
package org.noiseless.format.table;
