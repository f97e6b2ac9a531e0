package xix.etl.x12;

import java.util.List;
import java.util.stream.Stream;
import xix.etl.file.InputFile;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kind;
import xix.etl.intake.Reading;
import xix.etl.intake.X12Kinds;
import xix.etl.x12.segment.Fault;
import xix.model.Money;
import xix.model.intake.Source;
import xix.model.x12.Remittance;

/** A rejection for each envelope or transaction set that is refused and has no record to show for it. */
record RefusedEnvelopes(InputFile file, List<Fault> faults, String signature) implements Reading<Remittance> {
    @Override
    public Kind<Remittance> kind() {
        return X12Kinds.ENVELOPES;
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public Stream<Arrival<Remittance>> open(String fileId) {
        return faults.stream()
                .map(fault -> Arrival.unreadable(
                        "", "", new Source(file.name(), fault.position(), fileId), Money.ZERO, fault.message(), ""));
    }
}
