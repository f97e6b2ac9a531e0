package xix.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import xix.model.category.ServiceCategory;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Capitation;
import xix.model.federal.MatchRate;
import xix.model.finance.FinancialTransaction;
import xix.model.finance.Receivable;
import xix.model.finance.ReceivableActivity;
import xix.model.member.AidCategory;
import xix.model.member.Coverage;
import xix.model.member.Funding;
import xix.model.member.MemberIdentity;
import xix.model.member.Span;
import xix.model.provider.Provider;
import xix.model.rebate.Labeler;
import xix.model.rebate.RebateRate;
import xix.model.rebate.UnitConversion;

/** Keeps what the generator sends. A subclass that overrides {@link #claim} need not keep the claims. */
class RecordedState implements StateSink {
    final Map<String, Funding> fundings = new HashMap<>();
    final List<ServiceCategory> categories = new ArrayList<>();
    final List<MatchRate> matchRates = new ArrayList<>();
    final List<Labeler> labelers = new ArrayList<>();
    final List<RebateRate> rebateRates = new ArrayList<>();
    final Map<String, UnitConversion> conversions = new HashMap<>();
    final Map<String, Provider> providers = new HashMap<>();
    final Map<String, MemberIdentity> members = new HashMap<>();
    final Map<String, List<Span>> spans = new HashMap<>();
    final List<Capitation> capitation = new ArrayList<>();
    final List<List<AdjudicatedLine>> claims = new ArrayList<>();
    final List<FinancialTransaction> transactions = new ArrayList<>();
    final Map<Receivable, List<ReceivableActivity>> receivables = new LinkedHashMap<>();

    @Override
    public void aidCategory(AidCategory category) {
        fundings.put(category.aidCategory(), category.funding());
    }

    @Override
    public void serviceCategory(ServiceCategory category) {
        categories.add(category);
    }

    @Override
    public void matchRate(MatchRate rate) {
        matchRates.add(rate);
    }

    @Override
    public void labeler(Labeler labeler) {
        labelers.add(labeler);
    }

    @Override
    public void rebateRate(RebateRate rate) {
        rebateRates.add(rate);
    }

    @Override
    public void unitConversion(UnitConversion conversion) {
        conversions.put(conversion.ndc(), conversion);
    }

    @Override
    public void provider(Provider provider) {
        providers.put(provider.providerId(), provider);
    }

    @Override
    public void member(MemberIdentity member) {
        members.put(member.memberId(), member);
    }

    @Override
    public void span(Span span) {
        spans.computeIfAbsent(span.memberId(), id -> new ArrayList<>()).add(span);
    }

    @Override
    public void capitation(Capitation payment) {
        capitation.add(payment);
    }

    @Override
    public void claim(List<AdjudicatedLine> lines) {
        claims.add(lines);
    }

    @Override
    public void transaction(FinancialTransaction transaction) {
        transactions.add(transaction);
    }

    @Override
    public void receivable(Receivable receivable, List<ReceivableActivity> activity) {
        receivables.put(receivable, activity);
    }

    Stream<AdjudicatedLine> lines() {
        return claims.stream().flatMap(List::stream);
    }

    Optional<Funding> funding(AdjudicatedLine line) {
        return new Coverage(spans.get(line.header().memberId()), fundings)
                .on(line.service().serviceFrom())
                .map(span -> fundings.get(span.aidCategory()));
    }

    Provider biller(AdjudicatedLine line) {
        return providers.get(line.providers().billingProviderId());
    }
}
