package xix.sample.finance;

import java.time.LocalDate;

/** A fee-for-service version that the state paid. */
record PaidClaim(String claimId, String memberId, String providerId, LocalDate paidDate, long cents) {}
