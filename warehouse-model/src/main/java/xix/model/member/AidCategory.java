package xix.model.member;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

public record AidCategory(
        @Means("The state's code") String aidCategory,
        @Means("Its name") @Nullable String name,
        @Means("Who shares in its cost") Funding funding)
        implements Serializable {}
