package xix.etl.rebate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.etl.Inbound;

class CrosswalkTest {
    @TempDir
    Path folder;

    @Test
    void aFactorIsThePackageOverItsBillingUnitsAndEveryOtherRowIsExplained() {
        Crosswalk crosswalk = Crosswalk.read(new Inbound(folder).write("crosswalk.csv", """
        A title,,,,,

        _2031_CODE,NDC2,Drug Name,PKG SIZE,PKG QTY,BILLUNITS
        J0001,99001-0001-01,One,4,6,10
        J0002,DEVICE 7,Two,1,1,1
        J0003,99001-0003-01,Three,1,1,0
        J0004,99001-0004-01,Four,1,1,2
        J0004,99001-0004-01,Four,1,1,4
        """));
        assertThat(crosswalk.proposals()).singleElement().satisfies(proposal -> {
            assertThat(proposal.conversion().ndc()).isEqualTo("99001000101");
            assertThat(proposal.conversion().factor()).isEqualByComparingTo("0.4");
        });
        assertThat(crosswalk.leftOut()).extracting(Crosswalk.LeftOut::line).containsExactly(5L, 6L, 7L, 8L);
    }
}
