package app.tiffin.quota;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The gate's record of one admitted request. It is read and changed under the gate's lock alone. */
final class Ticket {

    final Lane lane;
    final boolean probe;
    final int outageRound;

    @Nullable
    Instant departedAt;

    Ticket(Lane lane, boolean probe, int outageRound) {
        this.lane = lane;
        this.probe = probe;
        this.outageRound = outageRound;
    }
}
