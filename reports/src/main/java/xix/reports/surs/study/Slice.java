package xix.reports.surs.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.stream.Stream;

/**
 * The lines of one subject and counterpart that have the same code and meet the same conditions.
 *
 * @param conditions a bit for each of the study's conditions that they meet
 */
final class Slice {
private static final int PROCEDURE_LENGTH = 5;

private final String code;
private final @Nullable String prescriberId;
private final long conditions;
private final double[] amounts;

/** @param amounts by the ordinal of each amount that is summed */
Slice(String code, @Nullable String prescriberId, long conditions, double[] amounts) {
this.code = code;
this.prescriberId = prescriberId;
this.conditions = conditions;
this.amounts = amounts;
}

String code(Measure.Basis basis) {
return basis == Measure.Basis.EACH_CODE_FAMILY ? family(code) : code;
}

static String family(String code) {
return code.length() == PROCEDURE_LENGTH ? code.substring(0, PROCEDURE_LENGTH - 1) + "x" : code;
}

/** The amount over those of one counterpart's slices that meet the conditions. Prescribers are counted elsewhere. */
static double sum(List<Slice> slices, Amount amount, long wanted) {
double sum = 0;
for (Slice slice : slices) {
if (slice.meets(wanted)) {
if (!amount.isSummed()) {
return 1;
}
sum += slice.amounts[amount.ordinal()];
}
}
return sum;
}

static Stream<String> prescribers(List<Slice> slices, long wanted) {
return slices.stream().filter(slice -> slice.meets(wanted)).flatMap(slice -> Stream.ofNullable(slice.prescriberId));
}

private boolean meets(long wanted) {
return (conditions & wanted) == wanted;
}
}
