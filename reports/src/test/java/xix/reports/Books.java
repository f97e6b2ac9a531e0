package xix.reports;

import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Map;
import xix.model.Tables;
import xix.model.period.Period;
import xix.reports.catalogue.Catalogue;
import xix.reports.catalogue.ReportRun;
import xix.reports.document.Document;
import xix.reports.output.Format;

/** A small state's books: three replaced claims, an overpayment, an advance, and activity that matches nothing. */
public final class Books {
    private Books() {}

    public static TestWarehouse in(Path folder) {
        return new TestWarehouse(folder)
                .add(Tables.PROVIDER, "provider_id,name", "DOC,Family Clinic\nHOSP,County Hospital")
                .add(Tables.RECEIVABLE, "ar_number,kind,provider_id,setup_date,original_amount,interest_rate", """
                        0601,adjustment,DOC,2025-02-07,200.00,5.46
                        0603,adjustment,DOC,2025-02-07,100.00,5.46
                        0604,overpayment,HOSP,2025-02-10,1000.00,5.00
                        0605,advance,HOSP,2025-05-31,500.00,""")
                .add(Tables.RECEIVABLE_ACTIVITY, "activity_id,ar_number,kind,date,amount", """
                        1,0601,principal_collected,2025-02-07,200.00
                        3,0603,principal_collected,2025-02-07,50.00
                        4,0603,principal_collected,2025-03-07,50.00
                        5,0604,interest_applied,2025-05-10,12.50
                        6,0604,principal_collected,2025-05-16,300.00
                        7,0604,interest_collected,2025-05-16,2.50
                        8,0604,written_off,2025-06-30,100.00
                        9,0999,principal_collected,2025-06-02,40.00
                        10,0998,interest_collected,2025-06-03,4.00""")
                .add(
                        Tables.PROVIDER_ADJUSTMENT,
                        "remittance_id,sequence,provider_id,paid_date,reason_code,reference,amount",
                        """
                        R2,1,HOSP,2025-05-16,WO,0604,300.00
                        R2,2,HOSP,2025-05-16,FB,T1,25.00
                        R2,3,HOSP,2025-05-16,LS,P1,-2000.00
                        R1,1,DOC,2025-02-07,WO,0603,-50.00""")
                .add(Tables.PROVIDER_ADJUSTMENT_MATCH, "remittance_id,sequence,ar_number,is_counted", "R2,1,0604,false")
                .add(Tables.REMITTANCE, "provider_id,paid_date,amount", "DOC,2025-02-07,50.00\nHOSP,2025-05-16,1674.00")
                .add(
                        Tables.FINANCIAL_TRANSACTION,
                        "transaction_id,kind,date,amount,provider_id,service_from,check_number",
                        """
                        P1,payout,2025-05-16,2000.00,HOSP,2025-01-01,
                        F1,refund,2025-05-20,70.00,HOSP,,881
                        A1,administration,2025-05-20,900.00,,,""")
                .add(Tables.LEDGER_ENTRY, "entry_date,kind,provider_id,amount", """
                        2025-01-17,claim_payment,DOC,300.00
                        2025-02-07,claim_reversal,DOC,-300.00
                        2025-02-07,claim_payment,DOC,300.00
                        2025-05-16,payout,HOSP,2000.00
                        2025-05-16,receivable_collected,HOSP,-300.00
                        2025-05-20,refund,HOSP,-70.00
                        2025-05-20,administration,,900.00
                        2025-06-02,receivable_collected,,-40.00""");
    }

    /** Runs a report with parameters. */
    public static Document run(TestWarehouse state, String id, String period, Map<String, String> settings) {
        try (Reporting reporting = state.publish().open()) {
            return reporting.run(new ReportRun(
                    Catalogue.of(state.warehouse()).report(id).with(settings), Period.parse(period, Month.JULY)));
        }
    }

    /** The named columns of each row, as in CSV. */
    public static List<String> lines(Document report, String columns) {
        return TestWarehouse.text(Format.CSV, Document.of(report.data().select(List.of(columns.split(",", -1)))))
                .lines()
                .skip(1)
                .toList();
    }
}
