package xix.model.pharmacy;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.intake.Received;

/** A request or a response, so that both can be grouped together. */
public record PharmacyMessage(
        String pharmacyAndDay,
        @Nullable Received<PharmacyRequest> request,
        @Nullable Received<PharmacyResponse> response) {
    public static PharmacyMessage ofRequest(Received<PharmacyRequest> request) {
        return new PharmacyMessage(request.row().transmission().pharmacyAndDay(), request, null);
    }

    public static PharmacyMessage ofResponse(Received<PharmacyResponse> response) {
        return new PharmacyMessage(response.row().transmission().pharmacyAndDay(), null, response);
    }

    /** @param messages all those of one pharmacy and day */
    public static PharmacyClaims join(List<PharmacyMessage> messages, PharmacyReferences references) {
        return PharmacyClaims.join(
                messages.stream()
                        .flatMap(message -> Stream.ofNullable(message.request))
                        .toList(),
                messages.stream()
                        .flatMap(message -> Stream.ofNullable(message.response))
                        .toList(),
                references);
    }
}
