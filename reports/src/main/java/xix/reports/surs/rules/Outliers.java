package xix.reports.surs.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.document.Words;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.surs.study.Spread;

/** Finds the providers that are past their peer group's fence on any of a rule's ratios. */
final class Outliers {
    /** The parameter that names them: "A per B" for a rate, "A of B" for a share, where A and B are columns. */
    static final String RATIOS = "ratios";

    private static final Pattern RATIO = Pattern.compile("(\\w+) (per|of) (\\w+)");

    private record Peer(String subjectId, String peerGroup, double ratio) {}

    private Outliers() {}

    static List<Finding> find(Rule rule, Result rows) {
        NavigableMap<String, String> details = new TreeMap<>();
        if (!rule.parameter("ranges").matches("\\d{1,2}(\\.\\d+)?")) {
            throw new XixException(
                    ErrorCode.BAD_REPORT, "The parameter ranges is not a number. Use 3, or 1.5 for a nearer fence.");
        }
        for (String text : rule.parameter(RATIOS).split(",", -1)) {
            Matcher ratio = RATIO.matcher(text.strip());
            if (!ratio.matches()) {
                throw new XixException(
                        ErrorCode.BAD_REPORT,
                        "The ratio \"" + text.strip()
                                + "\" is not understood. Use COLUMN per COLUMN, or COLUMN of COLUMN.");
            }
            boolean isShare = ratio.group(2).equals("of");
            String words =
                    isShare ? "Percent of " + ratio.group(1) : ratio.group(1) + " per " + singular(ratio.group(3));
            for (List<Peer> peers :
                    groups(rows.select(List.of("subject_id", "peer_group", ratio.group(1), ratio.group(3))))) {
                Spread.fence(
                                peers.stream().mapToDouble(Peer::ratio).toArray(),
                                Double.parseDouble(rule.parameter("ranges")),
                                isShare)
                        .ifPresent(fence -> peers.stream()
                                .filter(peer -> peer.ratio() > fence.limit())
                                .forEach(peer -> details.merge(
                                        peer.subjectId(),
                                        sentence(words, peer.ratio(), fence.limit(), isShare ? 100 : 1),
                                        (one, other) -> one + ". " + other)));
            }
        }
        return details.entrySet().stream()
                .map(found -> Finding.ofPattern(rule, found.getKey(), found.getValue()))
                .toList();
    }

    private static Collection<List<Peer>> groups(Result rows) {
        List<Peer> peers = new ArrayList<>();
        for (Row row : rows) {
            if (row.get(2) instanceof BigDecimal part && row.get(3) instanceof BigDecimal whole && whole.signum() > 0) {
                peers.add(new Peer(
                        String.valueOf(row.get(0)),
                        String.valueOf(row.get(1)),
                        part.doubleValue() / whole.doubleValue()));
            }
        }
        return peers.stream().collect(Collectors.groupingBy(Peer::peerGroup)).values();
    }

    private static String sentence(String words, double ratio, double fence, int scale) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1).replace('_', ' ') + ": "
                + Words.figure(scale * ratio) + " against a fence of " + Words.figure(scale * fence);
    }

    private static String singular(String plural) {
        return plural.replaceFirst("ies$", "y").replaceFirst("(?<=child)ren$|s$", "");
    }
}
