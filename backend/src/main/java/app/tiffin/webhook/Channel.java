package app.tiffin.webhook;

/** Who an event in the outbox is for. The names are stored. */
enum Channel {
    /** A program, which gets signed JSON. */
    WEBHOOK,
    /** A person, who gets a sentence and a link. */
    NOTICE
}
