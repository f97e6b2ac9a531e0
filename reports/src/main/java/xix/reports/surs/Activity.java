package xix.reports.surs;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.table.ColumnType;
import xix.model.table.Stored;

/**
 * One provider's exact counts and sums over its final paid claims.
 *
 * @param claimType the type of most of its claims
 * @param visits distinct pairs of member and day of service
 * @param gradedVisits visits billed with a code that comes in levels
 * @param topLevelVisits those billed at the highest level
 */
record Activity(
        String providerId,
        @Nullable String name,
        @Nullable String providerType,
        @Nullable String specialty,
        String claimType,
        long members,
        long claims,
        BigDecimal paidAmount,
        long visits,
        long lines,
        @Stored(ColumnType.QUANTITY) BigDecimal units,
        long gradedVisits,
        long topLevelVisits) {}
