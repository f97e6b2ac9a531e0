package xix.reports.engine.trino;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import xix.model.XixException;
import xix.model.warehouse.Publication;
import xix.model.warehouse.Settings;
import xix.reports.engine.Engine;
import xix.reports.engine.Query;
import xix.reports.result.Rows;

/** Trino, over views that pin each table to the version in one publication. */
public final class TrinoEngine implements Engine {
    private static final Pattern COMMENT_OR_QUOTED =
            Pattern.compile("--[^\\n\\r]*|/\\*.*?\\*/|'[^']*'|\"[^\"]*\"", Pattern.DOTALL);
    private static final Pattern ONE_QUERY =
            Pattern.compile("(?i)[\\s(]*(select|with|values|table|show|describe)\\b[^;]*(;)?\\s*");

    private final TrinoSession session;

    private TrinoEngine(TrinoSession session) {
        this.session = session;
    }

    /** Makes the publication's views if this is its first use. */
    public static Engine open(Settings settings, Publication publication) {
        Schemas schemas = Schemas.of(settings, publication);
        TrinoSession session = TrinoSession.open(settings, schemas.pinned());
        try {
            new Registration(session, schemas, publication).pin();
        } catch (XixException e) {
            session.close();
            throw e;
        }
        return new TrinoEngine(session);
    }

    @Override
    public <T> T read(Query query, Function<Rows, T> reader) {
        return session.read(new Query(oneQuery(query.sql()), query.values()), reader);
    }

    @Override
    public void close() {
        session.close();
    }

    /** In Trino's grammar the first word tells whether a statement reads, and a closing semicolon is an error. */
    static String oneQuery(String sql) {
        String bare = COMMENT_OR_QUOTED
                .matcher(sql)
                .replaceAll(match -> " ".repeat(match.group().length()));
        Matcher query = ONE_QUERY.matcher(bare);
        if (!query.matches()) {
            throw Query.notOneQuery();
        }
        return query.group(2) == null ? sql : sql.substring(0, query.start(2));
    }
}
