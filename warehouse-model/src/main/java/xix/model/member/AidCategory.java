package xix.model.member;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

public record AidCategory(
        @Means("The state's code") String aidCategory,
        @Means("Its name") @Nullable String name,
        @Means("Who shares in its cost") Funding funding,

        @Means("The waiver, such as a section 1115 demonstration, under which its members are covered") @Nullable
        String waiver)
        implements Serializable {
    public AidCategory(String aidCategory, @Nullable String name, Funding funding) {
        this(aidCategory, name, funding, null);
    }
}
