package xix.sample.provider;

import xix.model.provider.Provider;

/**
 * A provider, with what the extracts do not show.
 *
 * @param size its share of members, where the median of its peer group is 1
 * @param markup its charges as a multiple of what the state allows
 */
public record Biller(Provider provider, double size, double markup, Practice practice) {
    public String id() {
        return provider.providerId();
    }
}
