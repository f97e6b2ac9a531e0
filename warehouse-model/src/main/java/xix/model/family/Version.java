package xix.model.family;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Adjudication;
import xix.model.claim.ClaimHeader;
import xix.model.claim.Status;

/** The lines of one claim version, in order. */
record Version(List<KnownLine> lines) {
    static List<Version> group(List<KnownLine> lines) {
        Map<String, List<KnownLine>> byClaim = new TreeMap<>();
        for (KnownLine known : lines) {
            byClaim.computeIfAbsent(known.line().header().claimId(), unused -> new ArrayList<>())
                    .add(known);
        }
        List<Version> versions = new ArrayList<>(byClaim.size());
        for (List<KnownLine> ofClaim : byClaim.values()) {
            ofClaim.sort(Comparator.comparingInt(known -> known.line().lineNumber()));
            versions.add(new Version(ofClaim));
        }
        return versions;
    }

    KnownLine first() {
        return lines.get(0);
    }

    ClaimHeader header() {
        return first().line().header();
    }

    String id() {
        return header().claimId();
    }

    Status status() {
        Status status = Status.DENIED;
        for (KnownLine known : lines) {
            Status ofLine = known.line().adjudication().status();
            status = ofLine.compareTo(status) < 0 ? ofLine : status;
        }
        return status;
    }

    boolean isPaid() {
        return status() == Status.PAID;
    }

    /** The latest paid date of the lines that give the version its status. */
    @Nullable
    LocalDate decidedOn() {
        Status status = status();
        LocalDate latest = null;
        for (KnownLine known : lines) {
            Adjudication adjudication = known.line().adjudication();
            LocalDate day = adjudication.paidDate();
            if (adjudication.status() == status && day != null && (latest == null || day.isAfter(latest))) {
                latest = day;
            }
        }
        return latest;
    }

    /** The paid date of a paid version. */
    LocalDate paidDate() {
        return requireNonNull(decidedOn());
    }
}
