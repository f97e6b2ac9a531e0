package xix.model.rebate;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.claim.AdjudicatedLine;
import xix.model.table.Choices;

/** The reference tables of the rebate program, whose size does not grow with the state's claims. */
public final class RebatePolicy implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<Marker340b> SHIPPED_MARKERS = Marker340b.shipped();

    private final Map<String, List<Labeler>> agreements;
    private final Map<String, Map<String, BigDecimal>> factorsByCode = new HashMap<>();
    private final List<Marker340b> markers;
    private final Map<String, List<Provider340b>> listings;

    /** @param ownMarkers the state's rows, which displace the shipped ones for the same code */
    public RebatePolicy(
            List<Labeler> labelers,
            List<UnitConversion> conversions,
            List<Marker340b> ownMarkers,
            List<Provider340b> listed) {
        this.agreements = labelers.stream().collect(Collectors.groupingBy(Labeler::labelerCode));
        conversions.forEach(conversion -> factorsByCode
                .computeIfAbsent(conversion.procedureCode(), unused -> new HashMap<>())
                .put(conversion.ndc(), conversion.factor()));
        this.markers = Stream.concat(
                        ownMarkers.stream(),
                        SHIPPED_MARKERS.stream()
                                .filter(shipped -> ownMarkers.stream().noneMatch(shipped::isSameCode)))
                .toList();
        this.listings = listed.stream().collect(Collectors.groupingBy(Provider340b::listedProviderId));
    }

    /** The procedure codes that the state has a factor for, and so knows as drugs. */
    public Set<String> drugCodes() {
        return Set.copyOf(factorsByCode.keySet());
    }

    boolean hasAgreement(String ndc, LocalDate day) {
        return agreements.getOrDefault(Ndc.labelerCode(ndc), List.of()).stream()
                .anyMatch(labeler -> labeler.hasAgreementOn(day));
    }

    /** A labeler can have had several agreements. The latest that names it gives its name. */
    @Nullable
    String labelerName(String labelerCode) {
        return agreements.getOrDefault(labelerCode, List.of()).stream()
                .filter(labeler -> labeler.name() != null)
                .max(Comparator.comparing(Labeler::startDate))
                .map(Labeler::name)
                .orElse(null);
    }

    @Nullable
    BigDecimal factor(@Nullable String procedureCode, String ndc) {
        return procedureCode == null
                ? null
                : factorsByCode.getOrDefault(procedureCode, Map.of()).get(ndc);
    }

    /** What marks the line itself as 340B, in words. */
    Optional<String> marker(AdjudicatedLine line, RecordType type) {
        for (Marker340b marker : markers) {
            if (marker.isInForce(type, line.service().serviceFrom()) && marker.isOn(line)) {
                return Optional.of(
                        "Marked by " + Choices.text(marker.marker()).replace('_', ' ') + " " + marker.markerCode());
            }
        }
        // A pharmacy's own codes set the flag too, and they count only as the markers say.
        boolean isFlagged = line.drug().is340b()
                && SHIPPED_MARKERS.stream()
                        .noneMatch(marker -> marker.marker() != Marker340b.Field.MODIFIER && marker.isOn(line));
        return isFlagged ? Optional.of("Marked by the 340B flag") : Optional.empty();
    }

    /** The list's dates govern a provider that is on it. For any other, the provider file's flag does, in fee-for-service. */
    boolean is340bProvider(
            @Nullable String providerId, @Nullable String npi, boolean isFlagged, RecordType type, LocalDate day) {
        List<Provider340b> listed = Stream.of(providerId, npi)
                .filter(Objects::nonNull)
                .flatMap(id -> listings.getOrDefault(id, List.of()).stream())
                .toList();
        return listed.isEmpty()
                ? isFlagged && type == RecordType.FFSU
                : listed.stream().anyMatch(row -> row.isInForce(type, day));
    }
}
