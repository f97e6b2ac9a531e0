package xix.cli.trino;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.nio.file.Path;
import java.util.Map;
import org.testcontainers.containers.BindMode;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.trino.TrinoContainer;

/** Trino in Docker. */
record ContainerTrino(TrinoContainer container) implements TrinoServer {
    private static final int PORT = 8080;

    static TrinoServer start(Path shared) {
        // The image's own user could neither read the test's private folder nor leave files that the test can delete.
        TrinoContainer container = new TrinoContainer("trinodb/trino:" + VERSION)
                .withCreateContainerCmdModifier(command -> command.withUser("root")
                        .getHostConfig()
                        .withPortBindings(new PortBinding(Ports.Binding.bindIp("127.0.0.1"), new ExposedPort(PORT))))
                .withTmpFs(Map.of("/shared/metastore", "rw"))
                .withFileSystemBind(shared.resolve("warehouse").toString(), "/shared/warehouse", BindMode.READ_ONLY)
                .withCopyToContainer(
                        Transferable.of(TrinoServer.catalog("/shared")), "/etc/trino/catalog/delta.properties");
        container.start();
        return new ContainerTrino(container);
    }

    @Override
    public String url() {
        return "jdbc:trino://" + container.getHost() + ":" + container.getMappedPort(PORT);
    }

    @Override
    public void close() {
        container.stop();
    }
}
