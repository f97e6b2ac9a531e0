package xix.sample;

import java.util.List;

/**
 * What was generated.
 *
 * @param claims versions of every status, with encounters
 */
public record StateSummary(
        long claims,
        long lines,
        long members,
        int providers,
        long capitationPayments,
        List<ConspicuousProvider> conspicuousProviders,
        List<PlantedUnitError> unitErrors) {

    public StateSummary(
            long claims,
            long lines,
            long members,
            int providers,
            long capitationPayments,
            List<ConspicuousProvider> conspicuousProviders) {
        this(claims, lines, members, providers, capitationPayments, conspicuousProviders, List.of());
    }

    public StateSummary {
        conspicuousProviders = List.copyOf(conspicuousProviders);
        unitErrors = List.copyOf(unitErrors);
    }
}
