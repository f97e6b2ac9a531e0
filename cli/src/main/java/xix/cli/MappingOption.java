package xix.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import xix.etl.mapping.Mapping;

final class MappingOption {
    @Option(
            names = "--mapping",
            paramLabel = "NAME_OR_FILE",
            description = "Translates another system's files: tuva, synpuf, or a mapping file of your own.")
    private @Nullable String nameOrFile;

    Mapping mapping() {
        return nameOrFile == null ? Mapping.NONE : Mapping.named(nameOrFile);
    }
}
