package xix.model.category;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.Means;

public record ServiceCategory(
        @Means("The state's code") String serviceCategory,
        @Means("Its name") @Nullable String name,

        @Means("Its service line on the CMS-64.9") @Coded(CodeSystem.CMS64_LINE)
        String cms64Line,

        @Means("Its service line on the CMS-21 and CMS-64.21") @Coded(CodeSystem.CMS21_LINE) @Nullable
        String cms21Line,

        @Means("The waiver, such as a section 1915(c) one, under which it is provided") @Nullable
        String waiver)
        implements Serializable {
    public ServiceCategory(
            String serviceCategory, @Nullable String name, String cms64Line, @Nullable String cms21Line) {
        this(serviceCategory, name, cms64Line, cms21Line, null);
    }
}
