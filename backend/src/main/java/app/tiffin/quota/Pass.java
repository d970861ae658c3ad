package app.tiffin.quota;

/** Permission to make one request: {@link #depart}, then {@link #report}. Closing it before either frees its place. */
public final class Pass implements AutoCloseable {

    private final Gate gate;
    private final Ticket ticket;

    Pass(Gate gate, Ticket ticket) {
        this.gate = gate;
        this.ticket = ticket;
    }

    /** False if a 429 has come since the pass was given, or if it is used up. The request must then not be sent. */
    public boolean depart() {
        return gate.depart(ticket);
    }

    public void report(QuotaReply reply) {
        gate.end(ticket, reply);
    }

    @Override
    public void close() {
        gate.end(ticket, null);
    }
}
