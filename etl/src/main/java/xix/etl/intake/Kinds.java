package xix.etl.intake;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import xix.model.Tables;
import xix.model.category.CategoryRule;
import xix.model.category.ServiceCategory;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Capitation;
import xix.model.federal.MatchRate;
import xix.model.finance.FinancialTransaction;
import xix.model.finance.Receivable;
import xix.model.finance.ReceivableActivity;
import xix.model.intake.Received;
import xix.model.member.AidCategory;
import xix.model.member.MemberIdentity;
import xix.model.member.Span;
import xix.model.pharmacy.PharmacyRequest;
import xix.model.pharmacy.PharmacyResponse;
import xix.model.provider.Provider;
import xix.model.rebate.Labeler;
import xix.model.rebate.RebateRate;
import xix.model.rebate.UnitConversion;
import xix.model.table.Shape;
import xix.model.table.Table;

/** The native kinds of extract, and how a later load changes each. */
public final class Kinds {
    public static final Kind<MemberIdentity> MEMBERS =
            keyed("members", Tables.MEMBER_IDENTITY, MemberIdentity.class, null, OneRowPerKey.laterFileWins());
    public static final Kind<Span> ELIGIBILITY = new Kind<>(
            "eligibility",
            Tables.ELIGIBILITY_SPAN,
            Shape.of(Span.class),
            List.of("member_id"),
            "start_date",
            null,
            new RowsPerKey<>());
    public static final Kind<Provider> PROVIDERS =
            keyed("providers", Tables.PROVIDER, Provider.class, null, OneRowPerKey.laterFileWins());
    public static final Kind<AdjudicatedLine> CLAIMS = new Kind<>(
            "claims",
            Tables.RECEIVED_CLAIM_LINE,
            Shape.of(AdjudicatedLine.class),
            List.of("claim_id"),
            "line_number",
            "paid_amount",
            new WholeClaims());
    public static final Kind<PharmacyRequest> PHARMACY_REQUESTS = keyed(
            "pharmacy_requests",
            Tables.PHARMACY_REQUEST,
            PharmacyRequest.class,
            "billed_amount",
            OneRowPerKey.strict());
    public static final Kind<PharmacyResponse> PHARMACY_RESPONSES = keyed(
            "pharmacy_responses",
            Tables.PHARMACY_RESPONSE,
            PharmacyResponse.class,
            "paid_amount",
            OneRowPerKey.strict());
    /** These come only in NCPDP batches, and so are not among the kinds of extract. */
    public static final List<Kind<?>> PHARMACY = List.of(PHARMACY_REQUESTS, PHARMACY_RESPONSES);

    public static final Kind<Capitation> CAPITATION =
            keyed("capitation", Tables.CAPITATION, Capitation.class, "amount", OneRowPerKey.strict());
    public static final Kind<MatchRate> MATCH_RATES = new Kind<>(
            "match_rates", Tables.MATCH_RATE, Shape.of(MatchRate.class), List.of(), null, null, new RatesByQuarter());

    public static final List<Kind<?>> ALL = List.of(
            CLAIMS,
            CAPITATION,
            ELIGIBILITY,
            MEMBERS,
            PROVIDERS,
            keyed(
                    "financial_transactions",
                    Tables.FINANCIAL_TRANSACTION,
                    FinancialTransaction.class,
                    "amount",
                    OneRowPerKey.strict()),
            keyed("receivables", Tables.RECEIVABLE, Receivable.class, "original_amount", OneRowPerKey.strict()),
            keyed(
                    "receivable_activity",
                    Tables.RECEIVED_RECEIVABLE_ACTIVITY,
                    ReceivableActivity.class,
                    "amount",
                    OneRowPerKey.strict()),
            reference("aid_categories", Tables.AID_CATEGORY, AidCategory.class),
            reference("service_categories", Tables.SERVICE_CATEGORY, ServiceCategory.class),
            reference("service_category_rules", Tables.SERVICE_CATEGORY_RULE, CategoryRule.class),
            MATCH_RATES,
            new Kind<>(
                    "labelers",
                    Tables.LABELER,
                    Shape.of(Labeler.class),
                    List.of("labeler_code"),
                    "start_date",
                    null,
                    new RowsPerKey<>()),
            reference("rebate_rates", Tables.REBATE_RATE, RebateRate.class),
            reference("drug_unit_conversions", Tables.DRUG_UNIT_CONVERSION, UnitConversion.class));

    private Kinds() {}

    public static Optional<Kind<?>> named(String name) {
        return ALL.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    public static List<String> names() {
        return ALL.stream().map(Kind::name).toList();
    }

    private static <R extends Record> Kind<R> reference(String name, Table<Received<R>> table, Class<R> type) {
        return keyed(name, table, type, null, OneRowPerKey.strict());
    }

    private static <R extends Record> Kind<R> keyed(
            String name,
            Table<Received<R>> table,
            Class<R> type,
            @Nullable String amountColumn,
            Restatement<R> restatement) {
        return new Kind<>(name, table, Shape.of(type), table.key(), null, amountColumn, restatement);
    }
}
