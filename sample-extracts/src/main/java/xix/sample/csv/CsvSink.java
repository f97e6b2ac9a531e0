package xix.sample.csv;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
import xix.model.period.Quarter;
import xix.model.provider.Provider;
import xix.model.rebate.Labeler;
import xix.model.rebate.RebateRate;
import xix.model.rebate.UnitConversion;
import xix.model.table.Shape;
import xix.sample.StateSink;

/** Sends each record to the file of its kind, which is opened by its first record. */
public final class CsvSink implements StateSink, Closeable {
    private final Path folder;
    private final Quarter lastQuarter;
    private final List<ExtractFile<?>> files = new ArrayList<>();
    private final Map<Quarter, ExtractFile<AdjudicatedLine>> claims = new HashMap<>();
    private final Map<String, Consumer<Record>> others = new HashMap<>();
    private final ExtractFile<AidCategory> aidCategories;
    private final ExtractFile<ServiceCategory> serviceCategories;
    private final ExtractFile<MatchRate> matchRates;
    private final ExtractFile<Labeler> labelers;
    private final ExtractFile<RebateRate> rebateRates;
    private final ExtractFile<UnitConversion> conversions;
    private final ExtractFile<Provider> providers;
    private final ExtractFile<MemberIdentity> members;
    private final ExtractFile<Span> eligibility;
    private final ExtractFile<Capitation> capitation;
    private final ExtractFile<FinancialTransaction> transactions;
    private final ExtractFile<Receivable> receivables;
    private final ExtractFile<ReceivableActivity> receivableActivity;

    /** Pended claims have no paid date, and go in the last quarter's file. */
    public CsvSink(Path folder, Quarter lastQuarter) {
        this.folder = folder;
        this.lastQuarter = lastQuarter;
        this.aidCategories = file("aid_categories", AidCategory.class);
        this.serviceCategories = file("service_categories", ServiceCategory.class);
        this.matchRates = file("match_rates", MatchRate.class);
        this.labelers = file("labelers", Labeler.class);
        this.rebateRates = file("rebate_rates", RebateRate.class);
        this.conversions = file("drug_unit_conversions", UnitConversion.class);
        this.providers = file("providers", Provider.class);
        this.members = file("members", MemberIdentity.class);
        this.eligibility = file("eligibility", Span.class);
        this.capitation = file("capitation", Capitation.class);
        this.transactions = file("financial_transactions", FinancialTransaction.class);
        this.receivables = file("receivables", Receivable.class);
        this.receivableActivity = file("receivable_activity", ReceivableActivity.class);
    }

    @Override
    public void aidCategory(AidCategory category) {
        aidCategories.write(category);
    }

    @Override
    public void serviceCategory(ServiceCategory category) {
        serviceCategories.write(category);
    }

    @Override
    public void matchRate(MatchRate rate) {
        matchRates.write(rate);
    }

    @Override
    public void labeler(Labeler labeler) {
        labelers.write(labeler);
    }

    @Override
    public void rebateRate(RebateRate rate) {
        rebateRates.write(rate);
    }

    @Override
    public void unitConversion(UnitConversion conversion) {
        conversions.write(conversion);
    }

    @Override
    public void provider(Provider provider) {
        providers.write(provider);
    }

    @Override
    public void member(MemberIdentity member) {
        members.write(member);
    }

    @Override
    public void span(Span span) {
        eligibility.write(span);
    }

    @Override
    public void capitation(Capitation payment) {
        capitation.write(payment);
    }

    @Override
    public void claim(List<AdjudicatedLine> lines) {
        LocalDate paid = lines.get(0).adjudication().paidDate();
        ExtractFile<AdjudicatedLine> file = claims.computeIfAbsent(
                paid == null ? lastQuarter : Quarter.of(paid),
                quarter -> file("claims-" + quarter, AdjudicatedLine.class));
        lines.forEach(file::write);
    }

    @Override
    public void transaction(FinancialTransaction transaction) {
        transactions.write(transaction);
    }

    @Override
    public void receivable(Receivable receivable, List<ReceivableActivity> activity) {
        receivables.write(receivable);
        activity.forEach(receivableActivity::write);
    }

    @Override
    public <R extends Record> void other(String kind, Class<R> type, R row) {
        others.computeIfAbsent(kind, unused -> {
                    ExtractFile<R> file = file(kind, type);
                    return record -> file.write(type.cast(record));
                })
                .accept(row);
    }

    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (ExtractFile<?> file : files) {
            try {
                file.close();
            } catch (IOException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private <R extends Record> ExtractFile<R> file(String name, Class<R> type) {
        ExtractFile<R> file = new ExtractFile<>(folder.resolve(name + ".csv"), Shape.of(type));
        files.add(file);
        return file;
    }
}
