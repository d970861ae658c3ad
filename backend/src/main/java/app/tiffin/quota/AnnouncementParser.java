package app.tiffin.quota;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads every common way of announcing a rate limit, by reducing the headers' names to what they have in common. */
final class AnnouncementParser {

    /** No quota lasts longer than a day, so a later moment is a garbled one. */
    static final Duration LONGEST_WAIT = Duration.ofHours(25);

    private static final Pattern DECORATION = Pattern.compile("^x-|-per-minute$|-");
    private static final Pattern COUNT = Pattern.compile("^(\\d{1,9})(?:$|[,;])");
    private static final Pattern SECONDS = Pattern.compile("\\d{1,13}(?:\\.\\d+)?");
    private static final Pattern LIMIT = parameter("limit|q");
    private static final Pattern REMAINING = parameter("remaining|r");
    private static final Pattern RESET = parameter("reset|t");
    private static final Pattern PERIOD = parameter("w");
    private static final Pattern BODY_HINT = Pattern.compile("\"retry_after(?:_seconds)?\"\\s*:\\s*\"?([\\d.]+)");

    // A number's size tells its unit: from 1e9 it is epoch seconds (the year 2001), and from 1e12 epoch milliseconds.
    private static final double EPOCH_SECONDS = 1e9;
    private static final double EPOCH_MILLIS = 1e12;

    private final Map<String, String> headers = new TreeMap<>();
    private final Instant received;
    private final Instant serverTime;

    private AnnouncementParser(Map<String, String> given, Instant received) {
        given.forEach((name, value) ->
                headers.put(DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""), value.strip()));
        this.received = received;
        this.serverTime = header("date").flatMap(AnnouncementParser::date).orElse(received);
    }

    /** The body matters only for a 429, and may be left empty otherwise. */
    static Announcement parse(Map<String, String> headers, String body, Instant received) {
        return new AnnouncementParser(headers, received).announcement(body);
    }

    private Announcement announcement(String body) {
        Optional<Integer> limit = count("ratelimitlimit", COUNT)
                .or(() -> count("ratelimit", LIMIT))
                .or(() -> count("ratelimit", COUNT))
                .or(() -> count("ratelimitpolicy", LIMIT))
                .or(() -> count("ratelimitpolicy", COUNT));
        Optional<Integer> remaining = count("ratelimitremaining", COUNT).or(() -> count("ratelimit", REMAINING));
        Optional<Instant> reset = header("ratelimitreset")
                .or(() -> header("ratelimit").flatMap(value -> find(RESET, value)))
                .flatMap(this::moment);
        Optional<Instant> retry = header("retryafter")
                .flatMap(this::moment)
                .or(() -> header("ratelimitretryafter").flatMap(this::moment))
                .or(() -> find(BODY_HINT, body).flatMap(this::moment));
        Optional<Duration> period = count("ratelimitpolicy", PERIOD)
                .filter(seconds -> seconds > 0 && seconds <= LONGEST_WAIT.toSeconds())
                .map(Duration::ofSeconds);
        return new Announcement(
                limit.filter(requests -> requests > 0).orElse(null),
                remaining.orElse(null),
                reset.orElse(null),
                period.orElse(null),
                retry.orElse(null));
    }

    /**
     * A moment on the server's clock is measured from its Date header, so the clocks need not agree. That header is
     * rounded down and was written before the reply arrived, so the result is never early.
     */
    private Optional<Instant> moment(String text) {
        Optional<Duration> wait = SECONDS.matcher(text).matches()
                ? Optional.of(waitFor(Double.parseDouble(text)))
                : date(text).map(moment -> Duration.between(serverTime, moment));
        return wait.filter(length -> length.abs().compareTo(LONGEST_WAIT) <= 0).map(received::plus);
    }

    private Duration waitFor(double number) {
        long millis = (long) Math.ceil(number < EPOCH_MILLIS ? number * 1000 : number);
        return number < EPOCH_SECONDS
                ? Duration.ofMillis(millis)
                : Duration.between(serverTime, Instant.ofEpochMilli(millis));
    }

    private static Optional<Instant> date(String text) {
        DateTimeFormatter form =
                text.contains(" ") ? DateTimeFormatter.RFC_1123_DATE_TIME : DateTimeFormatter.ISO_OFFSET_DATE_TIME;
        try {
            return Optional.of(ZonedDateTime.parse(text, form).toInstant());
        } catch (DateTimeParseException garbled) {
            return Optional.empty();
        }
    }

    private Optional<Integer> count(String name, Pattern form) {
        return header(name).flatMap(value -> find(form, value)).map(Integer::valueOf);
    }

    private Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    private static Optional<String> find(Pattern form, String text) {
        Matcher found = form.matcher(text);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    private static Pattern parameter(String names) {
        return Pattern.compile("(?i)\\b(?:" + names + ")\\s*=\\s*(\\d{1,9})\\b");
    }
}
