package xix.sample;

/** A provider planted for fraud detection to find. Nothing in the extracts marks it but its billing. */
public record ConspicuousProvider(String providerId, String scheme) {}
