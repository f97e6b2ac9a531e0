package xix.cli.trino;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Trino as a child process, on a free port of the loopback interface. */
record LocalTrino(Process process, int port) implements TrinoServer {
    private static final int OLDEST_JAVA = 24;
    private static final Pattern JAVA_VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    static TrinoServer start(Path shared) throws IOException, InterruptedException {
        Path java = javaHome().resolve("bin/java");
        Path home = TrinoDistribution.unpacked();
        Path log = home.resolveSibling("trino-server.log");
        int port = freePort();
        Path work = Files.createDirectories(shared.resolve("server"));
        configure(work, home, shared, port);
        Process process = new ProcessBuilder(
                        java.toString(),
                        "-Xmx3g",
                        "-XX:+UseG1GC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:ReservedCodeCacheSize=256m",
                        "-Djdk.attach.allowAttachSelf=true",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Dconfig=etc/config.properties",
                        "-cp",
                        home.resolve("lib") + "/*",
                        "io.trino.server.TrinoServer")
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        LocalTrino server = new LocalTrino(process, port);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        server.awaitReady(log);
        return server;
    }

    @Override
    public String url() {
        return "jdbc:trino://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static void configure(Path work, Path home, Path shared, int port) throws IOException {
        Path catalogs = Files.createDirectories(work.resolve("etc/catalog"));
        Files.writeString(catalogs.resolve("delta.properties"), TrinoServer.catalog(shared.toString()));
        Files.writeString(work.resolve("etc/config.properties"), """
                coordinator=true
                node.environment=test
                node.bind-ip=127.0.0.1
                node.internal-address=127.0.0.1
                http-server.http.port=%d
                http-server.log.enabled=false
                discovery.uri=http://127.0.0.1:%d
                plugin.dir=%s
                """.formatted(port, port, home.resolve("plugin")));
    }

    private void awaitReady(Path log) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!Files.readString(log, StandardCharsets.ISO_8859_1).contains("SERVER STARTED") || !answers()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                close();
                throw new IllegalStateException("Trino did not start. See " + log);
            }
            Thread.sleep(500);
        }
    }

    private boolean answers() {
        try {
            return !ask("select count(*) from system.runtime.nodes where state = 'active'")
                    .equals("0");
        } catch (SQLException e) {
            return false;
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static Path javaHome() throws IOException {
        String named = System.getProperty("trino.java.home", System.getenv("TRINO_JAVA_HOME"));
        if (named != null && !named.isBlank()) {
            return Path.of(named);
        }
        Path installed = Path.of("/usr/lib/jvm");
        try (Stream<Path> homes = Files.isDirectory(installed) ? Files.list(installed) : Stream.empty()) {
            return homes.filter(home -> versionOf(home) >= OLDEST_JAVA)
                    .min(Comparator.comparingInt(LocalTrino::versionOf))
                    .orElseThrow(() -> new IllegalStateException("Without Docker, Trino needs a JDK " + OLDEST_JAVA
                            + " or later. Name one in TRINO_JAVA_HOME or -Dtrino.java.home."));
        }
    }

    private static int versionOf(Path home) {
        try {
            Matcher version = JAVA_VERSION.matcher(Files.readString(home.resolve("release")));
            return version.find() ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
