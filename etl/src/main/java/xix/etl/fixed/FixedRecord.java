package xix.etl.fixed;

/**
 * One record of a fixed-width file.
 *
 * @param bytes as the file has them, for packed numbers; empty where records are lines
 */
@SuppressWarnings("ArrayRecordComponent") // Records of a file are never compared.
record FixedRecord(long number, String text, byte[] bytes, boolean mayBeCutOff) {}
