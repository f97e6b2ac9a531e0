package xix.model.x12;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Service;

/**
 * A line of an 835 with the line of the 837 that it answers. Either may be missing, and both are where a claim has
 * neither an SVC nor an 837.
 *
 * @param carriesAmounts it takes the 837 line's drug quantity and other payments; of a split line, only one part does
 */
record LinePair(
        @Nullable PaidLine paid, @Nullable SubmittedLine submitted, boolean carriesAmounts, OtherPayments others) {
    static List<LinePair> of(ClaimPart part) {
        List<PaidLine> paid = part.paid().lines();
        SubmittedClaim claim = part.submitted();
        if (claim == null) {
            return paid.isEmpty()
                    ? List.of(new LinePair(null, null, false, OtherPayments.NONE))
                    : paid.stream()
                            .map(line -> new LinePair(line, null, false, OtherPayments.NONE))
                            .toList();
        }
        List<SubmittedLine> submitted = claim.lines();
        List<OtherPayments> others = OtherPayments.byLine(claim);
        if (paid.isEmpty()) {
            return IntStream.range(0, submitted.size())
                    .mapToObj(i -> new LinePair(null, submitted.get(i), true, others.get(i)))
                    .toList();
        }
        int[] answers = answers(paid, submitted);
        Map<Integer, Integer> carriers = new HashMap<>();
        for (int i = 0; i < answers.length; i++) {
            carriers.merge(
                    answers[i],
                    i,
                    (first, next) ->
                            paid.get(first).isDenied() && !paid.get(next).isDenied() ? next : first);
        }
        List<LinePair> pairs = new ArrayList<>();
        for (int i = 0; i < answers.length; i++) {
            boolean carries = answers[i] >= 0 && carriers.getOrDefault(answers[i], -1) == i;
            pairs.add(new LinePair(
                    paid.get(i),
                    answers[i] < 0 ? null : submitted.get(answers[i]),
                    carries,
                    carries ? others.get(answers[i]) : OtherPayments.NONE));
        }
        return pairs;
    }

    /** For each paid line, the index of its submitted line, or -1. */
    private static int[] answers(List<PaidLine> paid, List<SubmittedLine> submitted) {
        int[] answers = new int[paid.size()];
        BitSet taken = new BitSet();
        for (int i = 0; i < answers.length; i++) {
            int best = 0;
            answers[i] = -1;
            for (int j = 0; j < submitted.size(); j++) {
                int fit = fit(paid.get(i), submitted.get(j), taken.get(j));
                if (fit > best) {
                    best = fit;
                    answers[i] = j;
                }
            }
            if (answers[i] >= 0) {
                taken.set(answers[i]);
            }
        }
        for (int i = 0; i < answers.length; i++) {
            // A payer that recodes a line need not say what was billed.
            if (answers[i] < 0 && paid.size() == submitted.size() && !taken.get(i)) {
                answers[i] = i;
            }
        }
        return answers;
    }

    /** Each test outweighs all those after it. */
    private static int fit(PaidLine paid, SubmittedLine line, boolean isTaken) {
        Service service = line.service();
        if (paid.controlNumber() != null && paid.controlNumber().equals(line.controlNumber())) {
            return isTaken ? 64 : 65;
        }
        String code = requireNonNull(FirstPresent.of(paid.submittedCode(), paid.code()));
        boolean hasCode = code.equals(service.procedureCode())
                || code.equals(line.drug().ndc())
                || (paid.procedureCode() == null
                        && paid.revenueCode() != null
                        && paid.revenueCode().equals(service.revenueCode()));
        if (!hasCode) {
            return 0;
        }
        return 1
                + (service.serviceFrom().equals(paid.serviceFrom()) ? 16 : 0)
                + (isTaken ? 0 : 8)
                + (line.billedAmount().compareTo(paid.billedAmount().abs()) == 0 ? 4 : 0)
                + (Objects.equals(service.revenueCode(), paid.revenueCode()) ? 2 : 0)
                + (Objects.equals(service.modifiers(), paid.modifiers()) ? 1 : 0);
    }
}
