package xix.reports.journal;

import java.math.BigDecimal;
import java.time.LocalDate;
import xix.model.finance.JournalAccount.Purpose;

/** A day's amount moved from one account to another, so that any set of postings balances. */
record Posting(LocalDate entryDate, Purpose debit, Purpose credit, BigDecimal amount) {}
