package xix.reports.journal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.ShippedData;
import xix.model.finance.JournalAccount;
import xix.model.finance.JournalAccount.Purpose;
import xix.model.table.Choices;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.result.Result;

/** Nets the period's postings by week and account, under the state's account codes. */
public final class Journal {
    enum Entry {
        EXPENDITURE,
        RECEIVABLES
    }

    record Place(Week days, Entry entry, Purpose account) {}

    record JournalLine(
            String week,
            Place place,
            String accountCode,
            @Nullable String accountName,
            BigDecimal debit,
            BigDecimal credit) {}

    private final Map<Place, BigDecimal> debits =
            new TreeMap<>(Comparator.comparing((Place place) -> place.days().weekStart())
                    .thenComparing(Place::entry)
                    .thenComparing(Place::account));
    private final Request request;
    private final DayOfWeek weekEnds;

    private Journal(Request request) {
        this.request = request;
        this.weekEnds = DayOfWeek.valueOf(request.parameter("week_ends").toUpperCase(Locale.ROOT));
    }

    public static Calculated summarize(Result rows, Request request) {
        Journal journal = new Journal(request);
        journal.add(
                Entry.EXPENDITURE,
                Expenditures.post(
                        rows.as(Shape.of(Expenditures.Claimed.class)),
                        journal.read("ledger.sql", Expenditures.Paid.class),
                        request.period().firstDay()));
        journal.add(Entry.RECEIVABLES, journal.read("receivables.sql", Posting.class));
        return journal.coded();
    }

    private void add(Entry entry, List<Posting> postings) {
        for (Posting posting : postings) {
            Week week = Week.of(posting.entryDate(), weekEnds, request.period());
            debits.merge(new Place(week, entry, posting.debit()), posting.amount(), BigDecimal::add);
            debits.merge(
                    new Place(week, entry, posting.credit()), posting.amount().negate(), BigDecimal::add);
        }
    }

    private Calculated coded() {
        Map<Purpose, JournalAccount> own = new EnumMap<>(Purpose.class);
        read("accounts.sql", JournalAccount.class).forEach(account -> own.put(account.account(), account));
        Map<Purpose, JournalAccount> accounts = shippedAccounts();
        accounts.putAll(own);

        List<JournalLine> lines = debits.entrySet().stream()
                .filter(net -> net.getValue().signum() != 0)
                .map(net -> line(
                        net.getKey(), requireNonNull(accounts.get(net.getKey().account())), net.getValue()))
                .toList();
        String placeholders = lines.stream()
                .map(line -> line.place().account())
                .filter(account -> !own.containsKey(account))
                .distinct()
                .sorted()
                .map(Choices::text)
                .collect(joining(", "));
        return new Calculated(
                Result.of(Shape.of(JournalLine.class), lines),
                placeholders.isEmpty()
                        ? List.of()
                        : List.of(
                                "These accounts have placeholder codes: " + placeholders
                                        + ". Load journal_accounts (account, account_code, account_name) with the state's own."));
    }

    private static JournalLine line(Place place, JournalAccount account, BigDecimal debit) {
        return new JournalLine(
                place.days().weekStart() + " to " + place.days().weekEnd(),
                place,
                account.accountCode(),
                account.accountName(),
                debit.max(Money.ZERO),
                debit.negate().max(Money.ZERO));
    }

    private static Map<Purpose, JournalAccount> shippedAccounts() {
        Map<Purpose, JournalAccount> accounts = new EnumMap<>(Purpose.class);
        ShippedData.rows(Journal.class, "accounts.csv").forEach(row -> {
            Purpose purpose = Purpose.valueOf(row.getField("account").toUpperCase(Locale.ROOT));
            accounts.put(
                    purpose, new JournalAccount(purpose, row.getField("account_code"), row.getField("account_name")));
        });
        return accounts;
    }

    private <R extends Record> List<R> read(String file, Class<R> type) {
        return request.run(ShippedData.text(Journal.class, file)).as(Shape.of(type));
    }
}
