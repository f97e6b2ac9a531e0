package xix.model.claim;

/** What a claim version does to its family. */
public enum Action {
    ORIGINAL,
    REPLACEMENT,
    VOID
}
