package xix.sample;

import java.util.List;
import xix.model.category.ServiceCategory;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Capitation;
import xix.model.federal.MatchRate;
import xix.model.finance.FinancialTransaction;
import xix.model.finance.Receivable;
import xix.model.finance.ReceivableActivity;
import xix.model.member.AidCategory;
import xix.model.member.MemberIdentity;
import xix.model.member.Span;
import xix.model.provider.Provider;
import xix.model.rebate.Labeler;
import xix.model.rebate.RebateRate;
import xix.model.rebate.UnitConversion;

/**
 * Receives a state as it is generated: reference records and providers first, and then one member at a time, with
 * their spans, capitation and claims. A version follows the one that it replaces, but claims are not in order of date.
 * Financial transactions and receivables come last.
 */
public interface StateSink {
    void aidCategory(AidCategory category);

    void serviceCategory(ServiceCategory category);

    void matchRate(MatchRate rate);

    void labeler(Labeler labeler);

    void rebateRate(RebateRate rate);

    void unitConversion(UnitConversion conversion);

    void provider(Provider provider);

    void member(MemberIdentity member);

    void span(Span span);

    void capitation(Capitation payment);

    /** One claim version. Its lines share their header and their received and paid dates. */
    void claim(List<AdjudicatedLine> lines);

    void transaction(FinancialTransaction transaction);

    /** A receivable, with all that happens to it in order of date. */
    void receivable(Receivable receivable, List<ReceivableActivity> activity);

    /** A record of any further kind, such as a labeler's payment. A sink that has no use for them need not take them. */
    default <R extends Record> void other(String kind, Class<R> type, R row) {}
}
