package xix.sample.x12;

import java.math.BigDecimal;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.ClaimTypes;
import xix.model.claim.Service;
import xix.sample.exchange.Amounts;
import xix.sample.exchange.ExchangedClaim;
import xix.sample.exchange.Partners;
import xix.sample.policy.Prices;

/** One service line of an 837, with its drug and what other payers made of it. */
final class SubmittedLine {
    private static final String COINSURANCE = "2";

    private SubmittedLine() {}

    static void add(Segments segments, ExchangedClaim claim, AdjudicatedLine line) {
        segments.add("LX", line.lineNumber());
        addService(segments, claim, line);
        segments.add("REF", "6R", claim.lineControlNumber(line));
        if (line.drug().ndc() != null) {
            segments.add("LIN", "", "N4", line.drug().ndc())
                    .add("CTP", "", "", "", line.drug().ndcQuantity(), "UN");
        }
        Amounts amounts = Amounts.of(line);
        if (amounts.thirdParty() > 0) {
            addPayment(segments, line, Partners.INSURER, amounts.thirdParty());
            segments.add("CAS", "PR", COINSURANCE, Prices.dollars(amounts.billed() - amounts.thirdParty()))
                    .add("DTP", "573", "D8", claim.received());
        }
        if (claim.header().isEncounter()) {
            addPayment(segments, line, claim.submitter(), amounts.paid());
            LineCodes.addAdjustments(segments, line, 1);
            segments.add("DTP", "573", "D8", claim.received());
        }
    }

    private static void addService(Segments segments, ExchangedClaim claim, AdjudicatedLine line) {
        Service service = line.service();
        String procedure = LineCodes.procedure(line);
        BigDecimal charge = line.adjudication().billedAmount();
        if (claim.isDental()) {
            segments.add("SV3", procedure, charge, "", "", "", service.units());
            if (service.tooth() != null) {
                segments.add("TOO", "JP", service.tooth(), service.toothSurface());
            }
        } else if (claim.isInstitutional()) {
            boolean isByTheDay = line.lineNumber() == 1 && line.stay().admissionDate() != null;
            segments.add("SV2", service.revenueCode(), procedure, charge, isByTheDay ? "DA" : "UN", service.units());
            if (line.header().claimType().equals(ClaimTypes.OUTPATIENT)) {
                addDates(segments, service);
            }
        } else {
            segments.add(
                    "SV1",
                    procedure,
                    charge,
                    "UN",
                    service.units(),
                    "",
                    "",
                    1,
                    "",
                    "",
                    "",
                    service.isEpsdt() ? "Y" : "",
                    service.isFamilyPlanning() ? "Y" : "");
            addDates(segments, service);
        }
    }

    private static void addDates(Segments segments, Service service) {
        if (service.lastDay().equals(service.serviceFrom())) {
            segments.add("DTP", "472", "D8", service.serviceFrom());
        } else {
            segments.add("DTP", "472", "RD8", Segments.range(service.serviceFrom(), service.lastDay()));
        }
    }

    private static void addPayment(Segments segments, AdjudicatedLine line, String payer, long cents) {
        segments.add(
                "SVD",
                payer,
                Prices.dollars(cents),
                LineCodes.procedure(line),
                line.service().revenueCode(),
                line.service().units());
    }
}
