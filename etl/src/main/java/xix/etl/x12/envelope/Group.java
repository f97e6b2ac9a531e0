package xix.etl.x12.envelope;

import java.util.List;
import xix.etl.x12.segment.Fault;

/**
 * A functional group. Sets that lack a GS count as one with an empty header.
 *
 * @param declaredSets GE01, if there was one
 */
public record Group(List<String> header, String declaredSets, List<TransactionSet> sets, List<Fault> faults) {}
