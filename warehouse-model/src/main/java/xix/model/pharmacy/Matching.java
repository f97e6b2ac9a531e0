package xix.model.pharmacy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import xix.model.intake.Received;

/** Pairs the requests and responses of one pharmacy and day. The exchanges are in the order in which they took effect. */
record Matching(
        List<Exchange> exchanges,
        List<Received<PharmacyRequest>> unanswered,
        List<Received<PharmacyResponse>> unasked) {
    private record Reference(TransactionCode code, String number) {
        static Reference of(Transmission transmission) {
            return new Reference(transmission.transactionCode(), transmission.referenceNumber());
        }
    }

    static Matching of(List<Received<PharmacyRequest>> requests, List<Received<PharmacyResponse>> responses) {
        List<Received<PharmacyRequest>> asked = inOrder(requests, PharmacyRequest::transmission);
        List<Received<PharmacyResponse>> answers = inOrder(responses, PharmacyResponse::transmission);
        Map<Reference, List<Received<PharmacyRequest>>> byReference = asked.stream()
                .collect(Collectors.groupingBy(
                        request -> Reference.of(request.row().transmission())));
        Function<PharmacyResponse, Stream<Received<PharmacyRequest>>> candidates =
                response -> byReference.getOrDefault(Reference.of(response.transmission()), List.of()).stream()
                        .filter(request -> isSamePrescription(request.row(), response));

        Map<Received<PharmacyResponse>, Received<PharmacyRequest>> pairs = new HashMap<>();
        for (Received<PharmacyResponse> response : answers) {
            int batch = response.row().transmission().batch().batchNumber();
            best(
                            candidates
                                    .apply(response.row())
                                    .filter(request ->
                                            request.row().transmission().batch().batchNumber() == batch),
                            response.row())
                    .ifPresent(request -> pairs.put(response, request));
        }
        // A request that was only captured still awaits its answer, which comes in another batch.
        Set<Received<PharmacyRequest>> answeredInTheirBatch = pairs.entrySet().stream()
                .filter(pair -> pair.getKey().row().responseStatus() != ResponseStatus.CAPTURED)
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        List<Exchange> exchanges = new ArrayList<>();
        List<Received<PharmacyResponse>> unasked = new ArrayList<>();
        for (Received<PharmacyResponse> response : answers) {
            Optional.ofNullable(pairs.get(response))
                    .or(() -> best(
                            candidates.apply(response.row()).filter(request -> !answeredInTheirBatch.contains(request)),
                            response.row()))
                    .ifPresentOrElse(
                            request -> exchanges.add(new Exchange(request, response)), () -> unasked.add(response));
        }
        Set<Received<PharmacyRequest>> answered =
                exchanges.stream().map(Exchange::asked).collect(Collectors.toSet());
        return new Matching(
                exchanges,
                asked.stream().filter(request -> !answered.contains(request)).toList(),
                unasked);
    }

    private static boolean isSamePrescription(PharmacyRequest request, PharmacyResponse response) {
        return response.prescriptionNumber().isEmpty()
                ? isSamePosition(request, response)
                : response.prescriptionNumber().equals(request.prescriptionNumber());
    }

    private static boolean isSamePosition(PharmacyRequest request, PharmacyResponse response) {
        return request.transmission().transactionPosition()
                == response.transmission().transactionPosition();
    }

    /** One transmission can bill two fills of a prescription, which only their positions tell apart. */
    private static Optional<Received<PharmacyRequest>> best(
            Stream<Received<PharmacyRequest>> candidates, PharmacyResponse response) {
        LocalDate answeredOn = response.transmission().batch().batchDate();
        return candidates.max(Comparator.comparing(
                Received::row,
                Comparator.comparing((PharmacyRequest request) ->
                                !request.transmission().batch().batchDate().isAfter(answeredOn))
                        .thenComparing(request -> request.transmission().batch(), BatchStamp.IN_TIME)
                        .thenComparing(request -> isSamePosition(request, response))));
    }

    private static <R> List<Received<R>> inOrder(List<Received<R>> records, Function<R, Transmission> transmission) {
        return records.stream()
                .sorted(Comparator.comparing(
                                (Received<R> one) ->
                                        transmission.apply(one.row()).batch(),
                                BatchStamp.IN_TIME)
                        .thenComparingLong(one -> one.source().sourceLine())
                        .thenComparingInt(one -> transmission.apply(one.row()).transactionPosition())
                        .thenComparing(one -> one.row().toString()))
                .toList();
    }
}
