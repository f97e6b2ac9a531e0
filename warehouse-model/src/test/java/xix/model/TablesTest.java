package xix.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    @ParameterizedTest
    @CsvSource({
        "claim, claim_id family_id claim_type status is_encounter is_final member_id billing_provider_id service_from service_to paid_date billed_amount paid_amount medicare_allowed_amount source_file",
        "claim_line, claim_id line_number procedure_code revenue_code ndc tooth units paid_amount is_340b",
        "ledger_entry, entry_date kind amount claim_id member_id provider_id service_category funding",
        "member_month, member_id month aid_category mco_id",
        "member_identity, member_id last_name first_name birth_date",
        "service_category, service_category cms64_line cms21_line",
        "rejected_record, file line reason"
    })
    void thePublicColumnsKeepTheirNames(String table, String columns) {
        assertThat(Tables.all())
                .filteredOn(one -> one.name().equals(table))
                .singleElement()
                .satisfies(one -> assertThat(one.shape().columnNames()).contains(columns.split(" ", -1)));
    }

    @Test
    void membersIdentitiesStandApart() {
        assertThat(Tables.MEMBER.shape().columnNames())
                .doesNotContain("last_name", "first_name", "birth_date", "address");
    }

    @Test
    void everyColumnSaysWhatItMeans() {
        assertThat(Tables.all())
                .allSatisfy(table -> assertThat(table.columns())
                        .noneMatch(column -> column.meaning().isBlank()));
    }
}
