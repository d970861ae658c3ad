package app.tiffin.http.guard;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import io.micronaut.context.annotation.Context;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that the service answers to: loopback's, its own address, and those that the owner lists. */
@Context
class AllowedHosts {

    private static final Pattern NAME_AND_PORT =
            Pattern.compile("([a-z0-9._-]+?)\\.?(?::\\d+)?|(\\[[0-9a-f:.]+])(?::\\d+)?");

    private final Set<String> names = new HashSet<>();

    AllowedHosts(Variables variables) {
        List.of("localhost", "127.0.0.1", "::1")
                .forEach(loopback -> nameIn(loopback).ifPresent(names::add));
        variables.text("TIFFIN_HOST").flatMap(AllowedHosts::nameIn).ifPresent(names::add);
        for (String listed : variables.list("TIFFIN_ALLOWED_HOSTS")) {
            names.add(nameIn(listed)
                    .orElseThrow(() -> new InvalidSettingException("TIFFIN_ALLOWED_HOSTS must list names or addresses,"
                            + " such as tiffin.example.org, not \"" + listed + "\".")));
        }
    }

    /** The port is not compared: a proxy or a container's port mapping changes it, and it stops no attack. */
    boolean contains(String hostHeader) {
        return nameIn(hostHeader).filter(names::contains).isPresent();
    }

    /** Without its port, and spelt one way. */
    private static Optional<String> nameIn(String host) {
        Matcher parts = NAME_AND_PORT.matcher(host.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return address(host);
        }
        return parts.group(1) != null ? Optional.of(parts.group(1)) : address(parts.group(2));
    }

    private static Optional<String> address(String literal) {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(literal))
                .map(InetAddress::getHostAddress);
    }
}
