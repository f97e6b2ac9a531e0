package xix.sample.ncpdp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import xix.model.provider.Provider;
import xix.sample.exchange.ExchangedClaim;
import xix.sample.exchange.Partners;
import xix.sample.exchange.Posting;
import xix.sample.exchange.Spool;

/** Pharmacy claims: a batch of requests for each day of receipt, and a batch of responses for each payment cycle. */
public final class PharmacyBatches {
    private final Spool requests;
    private final Spool responses;
    private final Function<String, Provider> providers;
    private long transmissions;

    public PharmacyBatches(Path scratch, Function<String, Provider> providers) {
        this.requests = new Spool(scratch);
        this.responses = new Spool(scratch);
        this.providers = providers;
    }

    public void add(ExchangedClaim claim) {
        Fill fill = new Fill(
                claim, providers.apply(requireNonNull(claim.first().providers().prescriberId())));
        String reference = Transmission.digits(++transmissions, 10);
        String pharmacy = claim.biller().providerId();
        requests.add(new Posting(claim.received(), Partners.CLEARINGHOUSE, pharmacy, 0, reference + fill.request()));
        claim.decided()
                .ifPresent(cycle -> responses.add(
                        new Posting(cycle, Partners.CLEARINGHOUSE, pharmacy, 0, reference + fill.response())));
    }

    public void write(Path folder) throws IOException {
        try (Batches batches = new Batches(folder, true)) {
            requests.drain(batches::write);
        }
        try (Batches batches = new Batches(folder, false)) {
            responses.drain(batches::write);
        }
    }
}
