package org.noiseless.format.compressed;

/**
 * Something unusual in a file that does not stop its audit: bytes that were skipped, or a feature
 * on which decoders differ. Each kind is reported once, where it is first met.
 *
 * @param id a name for the kind that stays the same, such as {@code empty-distance-table}
 * @param offset the byte of the file, from 0
 * @param text a sentence for a person
 */
public record FileNote(String id, long offset, String text) {}
