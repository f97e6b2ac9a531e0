package xix.model.surs;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.Means;
import xix.model.table.WhenBlank;

/** A person or business that HHS-OIG has excluded from federal health programs (42 U.S.C. 1320a-7). */
public record OigExclusion(
        @Means("full, or the name of a monthly supplement; a later file replaces all rows of its list")
        @WhenBlank("full")
        String exclusionList,

        @Means("A person's family name") @Nullable String excludedLastName,
        @Means("A person's given name") @Nullable String excludedFirstName,
        @Means("A person's middle name") @Nullable String excludedMiddleName,
        @Means("A business's name") @Nullable String excludedBusinessName,

        @Means("National Provider Identifier, where OIG knows it") @Coded(CodeSystem.NPI) @Nullable
        String excludedNpi,

        @Means("The section of the Social Security Act, such as 1128a1") @Nullable
        String authority,

        @Means("The first day excluded") LocalDate exclusionDate,
        @Means("The day of reinstatement") @Nullable LocalDate reinstatementDate,

        @Means("The day from which a state has a waiver") @Nullable
        LocalDate waiverDate,

        @Means("That state's postal code") @Coded(CodeSystem.UPPER_CASE) @Nullable
        String waiverState)
        implements Serializable {}
