package xix.reports.surs.study;

import java.util.ArrayList;
import java.util.List;

/** One subject's lines, in a list for each counterpart. */
final class Caseload {
    private final Subject subject;
    private final List<List<Line>> lines;
    private final List<LineReader.Served> members;
    private final List<String> cells = new ArrayList<>();
    private long conditions = -1;

    Caseload(Subject subject, List<List<Line>> lines, List<LineReader.Served> members) {
        this.subject = subject;
        this.lines = lines;
        this.members = members;
    }

    Subject subject() {
        return subject;
    }

    List<List<Line>> lines() {
        return lines;
    }

    /** False if no line could meet all of the conditions, which spares most measures most subjects. */
    boolean mayMeet(long wanted) {
        if (conditions < 0) {
            conditions = lines.stream()
                    .flatMap(List::stream)
                    .mapToLong(Line::conditions)
                    .reduce(0, (one, other) -> one | other);
        }
        return (conditions & wanted) == wanted;
    }

    /** A counterpart's case-mix cell. Care from other providers shows how sick a member is, and the subject cannot inflate it. */
    String cell(int counterpart) {
        for (int next = cells.size(); next <= counterpart; next++) {
            LineReader.Served member = members.get(next);
            cells.add(member.cell() + " "
                    + (int) Math.log1p(Math.max(0, member.claims() - Line.sum(lines.get(next), Amount.VISITS, 0))));
        }
        return cells.get(counterpart);
    }
}
