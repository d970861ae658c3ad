package app.tiffin.http.problem;

import io.micronaut.serde.annotation.Serdeable;

/**
 * An error, as RFC 9457 lays it out.
 *
 * @param type Always about:blank: the status tells the kind of problem.
 * @param title The name of the status.
 * @param status The HTTP status.
 * @param detail What went wrong and what to do, fit to show to a person.
 */
@Serdeable
public record ProblemDocument(String type, String title, int status, String detail) {}
