package xix.etl.ncpdp;

import java.io.Serializable;
import java.util.function.Consumer;
import xix.model.pharmacy.Transmission;

/** Makes a record of one transaction. */
interface TransactionReader<R> extends Serializable {
    /** @throws InvalidRecord if it cannot */
    R read(Detail detail, Transmission transmission, Consumer<String> warnings);
}
