package xix.sample;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import xix.model.member.Span;
import xix.model.provider.Provider;
import xix.model.surs.CodePair;
import xix.model.surs.DrugProduct;
import xix.model.surs.EditSetting;
import xix.model.surs.MemberKey;
import xix.model.surs.OigExclusion;
import xix.model.surs.OtherStateSpan;
import xix.model.surs.Sanction;
import xix.model.surs.UnitLimit;
import xix.sample.drug.Product;
import xix.sample.member.Person;

/** Invented lists for the fraud rules. None of it is HHS-OIG's or CMS's. */
final class IntegrityLists {
    private static final int DAYS_BARRED = 45;
    private static final double IN_TWO_STATES = 0.004;
    private static final BigDecimal MME_PER_TABLET = BigDecimal.valueOf(15);

    private IntegrityLists() {}

    static void write(StateShape shape, List<Provider> providers, List<Product> products, StateSink sink) {
        LocalDate barred = shape.lastDay().minusDays(DAYS_BARRED);
        Provider excluded = providers.get(providers.size() / 20);
        sink.other(
                "oig_exclusions",
                OigExclusion.class,
                new OigExclusion(
                        "full", null, null, null, excluded.name(), excluded.npi(), "1128a1", barred, null, null, null));
        sink.other(
                "provider_sanctions",
                Sanction.class,
                new Sanction(
                        providers.get(providers.size() / 10).providerId(), Sanction.Cause.UNLICENSED, barred, null));
        sink.other(
                "ncci_pairs",
                CodePair.class,
                new CodePair(EditSetting.PRACTITIONER, "99215", "90471", shape.firstDay(), null, 1));
        sink.other(
                "ncci_unit_limits",
                UnitLimit.class,
                new UnitLimit(EditSetting.PRACTITIONER, "T1019", shape.firstDay(), 48));
        for (Product product : products) {
            String key = product.drugClass().key();
            boolean isOpioid = key.equals("opioid");
            sink.other(
                    "drugs",
                    DrugProduct.class,
                    new DrugProduct(
                            product.ndc(),
                            null,
                            key.toUpperCase(Locale.ROOT),
                            isOpioid ? Integer.valueOf(2) : null,
                            Set.of("brand", "insulin", "specialty").contains(key),
                            isOpioid ? MME_PER_TABLET : null));
        }
    }

    /** Only members of a plan are matched, since the rules that need these are about capitation. */
    static void write(Person person, StateSink sink) {
        Span span = person.lastEnrollment().span();
        if (span.mcoId() != null) {
            sink.other(
                    "member_keys",
                    MemberKey.class,
                    new MemberKey(span.memberId(), "K" + Long.toHexString(person.habits())));
            if (person.habit("moved") < IN_TWO_STATES) {
                sink.other(
                        "other_state_spans",
                        OtherStateSpan.class,
                        new OtherStateSpan(
                                span.memberId(), "YY", span.startDate().plusMonths(6), null));
            }
        }
    }
}
