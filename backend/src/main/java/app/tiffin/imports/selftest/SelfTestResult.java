package app.tiffin.imports.selftest;

import io.micronaut.serde.annotation.Serdeable;

/**
 * What Lunch Money did.
 *
 * @param passed Whether it did everything that Tiffin relies on, and all that was made is gone again.
 * @param report Plain text, with nothing of the budget's own in it.
 */
@Serdeable
public record SelfTestResult(boolean passed, String report) {}
