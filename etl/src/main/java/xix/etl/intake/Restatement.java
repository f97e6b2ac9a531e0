package xix.etl.intake;

import java.io.Serializable;

/** How the records of one key in a load change what is stored under that key. */
public interface Restatement<R> extends Serializable {
    /** Must load, skip or reject each of the settlement's arrivals. */
    void settle(Settlement<R> settlement);
}
