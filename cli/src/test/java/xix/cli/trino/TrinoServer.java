package xix.cli.trino;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.testcontainers.DockerClientFactory;

/** A real Trino whose catalog {@code delta} sees one folder as {@code local:///}. */
interface TrinoServer extends AutoCloseable {
    String VERSION = System.getProperty("trino.version");

    static TrinoServer start(Path shared) throws IOException, InterruptedException {
        boolean mayHaveDocker = System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock"));
        return mayHaveDocker && DockerClientFactory.instance().isDockerAvailable()
                ? ContainerTrino.start(shared)
                : LocalTrino.start(shared);
    }

    static String catalog(String root) {
        return """
                connector.name=delta_lake
                hive.metastore=file
                hive.metastore.catalog.dir=local:///metastore
                fs.native-local.enabled=true
                local.location=%s
                delta.register-table-procedure.enabled=true
                """.formatted(root);
    }

    String url();

    /** The first value of a query, as another tool would get it. */
    default String ask(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url(), "another-tool", null);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    @Override
    void close();
}
