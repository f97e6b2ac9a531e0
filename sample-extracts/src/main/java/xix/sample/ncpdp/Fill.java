package xix.sample.ncpdp;

import static java.util.Objects.requireNonNull;

import xix.model.claim.Action;
import xix.model.claim.Drug;
import xix.model.claim.Service;
import xix.model.member.MemberIdentity;
import xix.model.provider.Provider;
import xix.sample.exchange.Amounts;
import xix.sample.exchange.ExchangedClaim;
import xix.sample.exchange.Partners;

/** A pharmacy claim as a billing, reversal or rebill, and the state's answer. */
record Fill(ExchangedClaim claim, Provider prescriber) {
    private static final String BANK_NUMBER = "999999";
    private static final String NPI = "01";
    private static final String NDC = "03";
    private static final String BOUGHT_UNDER_340B = "20";
    private static final String FAMILY_PLANNING = "6";
    private static final String NOT_COVERED = "70";

    String request() {
        MemberIdentity member = claim.member();
        Transmission request = new Transmission(BANK_NUMBER + "D0" + code() + Transmission.padded(Partners.STATE, 10)
                + "1" + pharmacyAndDay() + "SAMPLE0001");
        request.segment("04")
                .field("C2", member.memberId())
                .field("FO", claim.header().mcoId());
        if (!isReversal()) {
            request.segment("01")
                    .field("C4", member.birthDate())
                    .field("C5", "M".equals(member.sex()) ? 1 : 2)
                    .field("CA", member.firstName())
                    .field("CB", member.lastName());
        }
        request.transaction()
                .segment("07")
                .field("EM", 1)
                .field("D2", claim.account())
                .field("E1", NDC)
                .field("D7", claim.first().drug().ndc());
        if (isReversal()) {
            return request.field("D3", 0).text();
        }
        addDispensing(request);
        request.segment("03").field("EZ", NPI).field("DB", prescriber.npi());
        Amounts amounts = claim.total();
        if (amounts.thirdParty() > 0) {
            request.segment("05")
                    .field("4C", 1)
                    .field("5C", "01")
                    .field("6C", "99")
                    .field("7C", Partners.INSURER)
                    .field("E8", claim.received())
                    .field("HB", 1)
                    .field("HC", "07")
                    .amount("DV", amounts.thirdParty());
        }
        return request.segment("11")
                .amount("D9", amounts.billed())
                .amount("DQ", amounts.billed())
                .amount("DU", amounts.billed())
                .text();
    }

    String response() {
        Transmission response = new Transmission("D0" + code() + "1A" + pharmacyAndDay())
                .transaction()
                .segment("21")
                .field("AN", status())
                .field("F3", claim.header().claimId());
        if (claim.isDenied()) {
            response.field("FA", 1).field("FB", NOT_COVERED);
        }
        response.segment("22").field("EM", 1).field("D2", claim.account());
        if (!isReversal() && !claim.isDenied()) {
            Amounts amounts = claim.total();
            response.segment("23").amount("F5", 0).amount("F6", amounts.paid() + amounts.thirdParty());
            if (amounts.thirdParty() > 0) {
                response.amount("J5", amounts.thirdParty());
            }
            response.amount("F9", amounts.paid());
        }
        return response.text();
    }

    private void addDispensing(Transmission request) {
        Drug drug = claim.first().drug();
        Service service = claim.first().service();
        request.field("E7", requireNonNull(drug.ndcQuantity()).movePointRight(3).longValueExact())
                .field("D3", 0)
                .field("D5", drug.daysSupply())
                .field("D6", 1)
                .field("D8", 0)
                .field("DE", service.serviceFrom());
        if (drug.is340b()) {
            request.field("NX", 1).field("DK", BOUGHT_UNDER_340B);
        }
        request.field("C8", claim.total().thirdParty() > 0 ? 2 : null)
                .field("EU", service.isFamilyPlanning() ? FAMILY_PLANNING : null);
    }

    private String pharmacyAndDay() {
        return NPI
                + Transmission.padded(requireNonNull(claim.biller().npi()), 15)
                + Transmission.date(claim.first().service().serviceFrom());
    }

    private String code() {
        return switch (claim.header().action()) {
            case ORIGINAL -> "B1";
            case VOID -> "B2";
            case REPLACEMENT -> "B3";
        };
    }

    private String status() {
        if (claim.isDenied()) {
            return "R";
        }
        return isReversal() ? "A" : "P";
    }

    private boolean isReversal() {
        return claim.header().action() == Action.VOID;
    }
}
