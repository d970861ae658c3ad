package app.tiffin.net;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY}, in either letter case. */
record ProxySettings(Variables variables) {

    private static final Pattern RANGE = Pattern.compile("(.+)/(\\d{1,3})");
    private static final Pattern WITH_PORT = Pattern.compile("([^:]+|\\[.+]):(\\d{1,5})");

    Optional<URI> proxyFor(URI target) {
        boolean secure = "https".equals(target.getScheme());
        String host = withoutBrackets(target.getHost().toLowerCase(Locale.ROOT));
        int port = target.getPort() >= 0 ? target.getPort() : secure ? 443 : 80;
        boolean exempt = Pattern.compile("[,\\s]+")
                .splitAsStream(either("NO_PROXY").orElse("").toLowerCase(Locale.ROOT))
                .anyMatch(entry -> covers(entry, host, port));
        String name = secure ? "HTTPS_PROXY" : "HTTP_PROXY";
        return exempt || isLoopback(host) ? Optional.empty() : either(name).map(value -> address(name, value));
    }

    private Optional<String> either(String name) {
        return variables.text(name).or(() -> variables.text(name.toLowerCase(Locale.ROOT)));
    }

    /** The error does not repeat the value, which may hold a password. */
    private static URI address(String name, String value) {
        return new Variables(Map.of(name, value.contains("://") ? value : "http://" + value))
                .url(name)
                .filter(proxy -> "http".equals(proxy.getScheme()))
                .orElseThrow(() ->
                        new InvalidSettingException(name + " must be an http:// address, such as http://proxy:3128."));
    }

    private static boolean isLoopback(String host) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
        return address == null
                ? isInDomain(host, "localhost")
                : address.isLoopbackAddress() || address.isAnyLocalAddress();
    }

    private static boolean covers(String entry, String host, int port) {
        Matcher range = RANGE.matcher(entry);
        if (range.matches()) {
            return isInRange(host, range.group(1), Integer.parseInt(range.group(2)));
        }
        Matcher withPort = WITH_PORT.matcher(entry);
        if (withPort.matches()) {
            return Integer.parseInt(withPort.group(2)) == port && covers(withPort.group(1), host, port);
        }
        return entry.equals("*") || isInDomain(host, withoutBrackets(entry).replaceFirst("^\\*?\\.", ""));
    }

    private static boolean isInDomain(String host, String domain) {
        return host.equals(domain) || (!domain.isEmpty() && host.endsWith("." + domain));
    }

    /** A name is never looked up for this. */
    private static boolean isInRange(String host, String network, int prefixBits) {
        byte[] address = NetUtil.createByteArrayFromIpAddressString(host);
        byte[] first = NetUtil.createByteArrayFromIpAddressString(network);
        if (address == null || first == null || address.length != first.length) {
            return false;
        }
        int differingBits =
                new BigInteger(1, address).xor(new BigInteger(1, first)).bitLength();
        return differingBits <= address.length * Byte.SIZE - prefixBits;
    }

    private static String withoutBrackets(String host) {
        return host.replaceAll("[\\[\\]]", "");
    }
}
