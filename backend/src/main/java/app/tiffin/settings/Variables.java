package app.tiffin.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Environment variables as typed values. A blank one counts as not set. */
public final class Variables {

    private static final int SHORTEST_SECRET = 16;

    private final Map<String, String> values;

    public Variables(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public List<String> list(String name) {
        return Arrays.stream(text(name).orElse("").split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public Optional<Integer> number(String name, int least, int most) {
        return text(name).map(value -> {
            long number = value.matches("\\d{1,10}") ? Long.parseLong(value) : Long.MIN_VALUE;
            if (number < least || number > most) {
                throw new InvalidSettingException(
                        name + " must be a whole number from " + least + " to " + most + ", not \"" + value + "\".");
            }
            return (int) number;
        });
    }

    public boolean flag(String name) {
        return switch (text(name).orElse("false").toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new InvalidSettingException(name + " must be true or false.");
        };
    }

    public Optional<URI> url(String name) {
        return text(name)
                .map(value -> webAddress(value)
                        .orElseThrow(
                                () -> new InvalidSettingException(name + " must be an http:// or https:// address.")));
    }

    /** An absolute path. A leading {@code ~/} is the user's home, since no shell expands it in a settings file. */
    public Optional<Path> path(String name) {
        try {
            return text(name)
                    .map(value -> value.startsWith("~/")
                            ? Path.of(System.getProperty("user.home"), value.substring(2))
                            : Path.of(value))
                    .map(path -> path.toAbsolutePath().normalize());
        } catch (InvalidPathException invalid) {
            throw new InvalidSettingException(name + " is not a path that this system can use.");
        }
    }

    /** A key or the like, long enough not to be guessed. The error never repeats it. */
    public Optional<String> secret(String name) {
        return text(name).map(value -> {
            if (value.length() < SHORTEST_SECRET) {
                throw new InvalidSettingException(name + " must have at least " + SHORTEST_SECRET + " characters.");
            }
            return value;
        });
    }

    /** Every variable as it was given, secrets included. */
    public Map<String, String> asMap() {
        return values;
    }

    private static Optional<URI> webAddress(String value) {
        try {
            return Optional.of(new URI(value))
                    .filter(url -> url.getHost() != null)
                    .filter(url -> "http".equals(url.getScheme()) || "https".equals(url.getScheme()));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }
}
