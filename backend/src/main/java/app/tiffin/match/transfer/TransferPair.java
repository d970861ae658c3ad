package app.tiffin.match.transfer;

/** A transfer: the leg where the money left, and the one where it arrived. */
public record TransferPair<L extends Leg>(L out, L in, PairReason reason) {}
