package xix.sample.finance;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** What one provider is due in each cycle before anything is recouped, and what it comes to owe. */
final class Payee {
    private final String providerId;
    private final List<LocalDate> cycles;
    private final long[] due;
    private final List<Debt> debts = new ArrayList<>();

    Payee(String providerId, List<LocalDate> cycles) {
        this.providerId = providerId;
        this.cycles = cycles;
        this.due = new long[cycles.size()];
    }

    void earn(LocalDate cycle, long cents) {
        due[Collections.binarySearch(cycles, cycle)] += cents;
    }

    void owe(Debt debt) {
        debts.add(debt);
    }

    /** A replacement's payment goes first to its own receivable. What is left of a cycle goes to the oldest debts. */
    List<Account> recoup(Supplier<String> numbers) {
        Deque<Debt> coming = new ArrayDeque<>(
                debts.stream().sorted(Comparator.comparing(Debt::setupDate)).toList());
        List<Account> accounts = new ArrayList<>();
        List<Account> open = new ArrayList<>();
        for (int i = 0; i < due.length; i++) {
            LocalDate cycle = cycles.get(i);
            long left = due[i];
            while (!coming.isEmpty() && !coming.getFirst().setupDate().isAfter(cycle)) {
                Account account = new Account(numbers.get(), providerId, coming.removeFirst());
                accounts.add(account);
                open.add(account);
                left -= account.offsetReplacement();
            }
            for (Account account : open) {
                left -= account.pursue(cycle, left);
            }
            open.removeIf(Account::isSettled);
        }
        return accounts;
    }
}
