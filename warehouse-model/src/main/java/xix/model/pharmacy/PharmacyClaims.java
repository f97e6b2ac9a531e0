package xix.model.pharmacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.ClaimHeader;
import xix.model.intake.LoadWarning;
import xix.model.intake.Received;
import xix.model.intake.Source;

/** The claim lines that the requests and responses of one pharmacy and date of service come to. */
public record PharmacyClaims(
        List<Received<AdjudicatedLine>> lines, List<PharmacyTransaction> transactions, List<LoadWarning> warnings) {
    /** The result does not depend on the order of either list. */
    public static PharmacyClaims join(
            List<Received<PharmacyRequest>> requests,
            List<Received<PharmacyResponse>> responses,
            PharmacyReferences references) {
        Matching matching = Matching.of(requests, responses);
        ClaimNumbers numbers = new ClaimNumbers(matching.exchanges());
        PharmacyClaims claims = new PharmacyClaims(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, List<Exchange>> byPrescription = matching.exchanges().stream()
                .collect(Collectors.groupingBy(
                        exchange -> exchange.request().prescriptionNumber(), TreeMap::new, Collectors.toList()));
        for (List<Exchange> exchanges : byPrescription.values()) {
            Prescription prescription = new Prescription(exchanges, numbers, references.plans());
            exchanges.forEach(exchange -> claims.add(exchange, prescription.take(exchange), references));
        }
        for (Received<PharmacyRequest> request : matching.unanswered()) {
            PharmacyRequest row = request.row();
            claims.add(new PharmacyTransaction(
                    row.transmission(),
                    row.prescriptionNumber(),
                    PharmacyTransaction.Result.AWAITING_RESPONSE,
                    null,
                    row.billedAmount(),
                    null,
                    request.source()));
        }
        for (Received<PharmacyResponse> response : matching.unasked()) {
            PharmacyResponse row = response.row();
            claims.add(new PharmacyTransaction(
                    row.transmission(),
                    row.prescriptionNumber(),
                    PharmacyTransaction.Result.AWAITING_REQUEST,
                    null,
                    null,
                    row.paidAmount(),
                    response.source()));
        }
        return claims;
    }

    private void add(Exchange exchange, Prescription.Effect effect, PharmacyReferences references) {
        ClaimHeader header =
                effect.lines().isEmpty() ? null : effect.lines().get(0).row().header();
        Source source = exchange.answered().source();
        effect.lines()
                .forEach(line -> lines.add(
                        references.withProviderIds(line, warning -> warnings.add(LoadWarning.at(source, warning)))));
        add(new PharmacyTransaction(
                exchange.response().transmission(),
                exchange.request().prescriptionNumber(),
                effect.outcome(),
                header == null ? null : header.claimId(),
                exchange.request().billedAmount(),
                exchange.response().paidAmount(),
                source));
        if (header != null
                && !header.isEncounter()
                && (exchange.request().planId() != null || exchange.response().planId() != null)) {
            warnings.add(
                    LoadWarning.at(
                            source,
                            "524-FO: the plan is no mco_id of the eligibility or capitation, so the claim counts as fee-for-service"));
        }
    }

    private void add(PharmacyTransaction transaction) {
        transactions.add(transaction);
        transaction.warning().ifPresent(warning -> warnings.add(LoadWarning.at(transaction.source(), warning)));
    }
}
