package app.tiffin.webhook;

import java.net.URI;
import java.util.Map;

/** Where a channel's events go just now. The address may hold a secret, so it is never logged. */
interface Target {

    /** What is posted for one event. */
    record Post(String body, Map<String, String> headers) {}

    URI url();

    /** Asked at each attempt, so that events which were waiting follow a change of secret or address. */
    Post postOf(String event);
}
