package xix.reports.surs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.surs.study.Profile;
import xix.reports.surs.study.Ranking;
import xix.reports.surs.study.Subject;

/** The members whose use of care is beyond their peers' limits. */
public final class MemberExceptions {
    record Ranked(
            int rank,
            String memberId,
            String peerGroup,
            BigDecimal score,
            String reasons,
            long providers,
            long claims,
            BigDecimal paidAmount,
            BigDecimal dollarsAboveNorm) {}

    private MemberExceptions() {}

    public static Calculated rank(Request request) {
        return list(Ranking.of(request, true), request.parameter("show").equals("all"));
    }

    public static Calculated list(Ranking ranking, boolean listsAll) {
        List<Ranked> ranked = new ArrayList<>();
        for (Profile profile : ranking.profiles()) {
            Subject subject = profile.subject();
            if (listsAll || profile.isLead()) {
                ranked.add(new Ranked(
                        ranked.size() + 1,
                        subject.subjectId(),
                        profile.peerGroup(),
                        profile.score(),
                        profile.reasons(),
                        subject.counterparts(),
                        subject.claims(),
                        subject.paidAmount(),
                        profile.dollarsAboveNorm()));
            }
        }
        return Calculated.of(Ranked.class, ranked, ranking.notes())
                .withFacts(List.of(ranking.study().fact()));
    }
}
