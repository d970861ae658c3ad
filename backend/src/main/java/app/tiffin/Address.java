package app.tiffin;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.SocketException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.stream.IntStream;

/** Where the service listens. Port 0 stands for any free one. */
record Address(InetAddress host, int port) {

    private static final int USUAL_PORT = 8484;
    private static final int PORTS_TRIED = 20;

    static Address of(Variables variables) {
        String host = variables.text("TIFFIN_HOST").orElse("127.0.0.1");
        int port = variables.number("TIFFIN_PORT", 0, 65_535).orElse(USUAL_PORT);
        try {
            return new Address(InetAddress.getByName(host), port);
        } catch (UnknownHostException unknown) {
            throw notThisMachine(host);
        }
    }

    /** Checked before anything else starts, so that a service which cannot listen sends nothing to Lunch Money. */
    void requireFree() {
        if (!isFree()) {
            throw isOfThisMachine() ? taken() : notThisMachine(host.getHostAddress());
        }
    }

    /** Its own port or the nearest after it, so that the address is the same each time. */
    int firstFreePort() {
        return IntStream.range(port, port + PORTS_TRIED)
                .filter(each -> new Address(host, each).isFree())
                .findFirst()
                .orElse(0);
    }

    UnavailableException taken() {
        return new UnavailableException(
                "Port " + port + " is already in use or reserved: stop what holds it, or set TIFFIN_PORT to another.");
    }

    /** How a program on this machine reaches the service. */
    URI url(int boundPort) {
        String name = host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        return URI.create("http://" + (host.isAnyLocalAddress() ? "127.0.0.1" : name) + ":" + boundPort);
    }

    private boolean isFree() {
        try (ServerSocket probe = new ServerSocket(port, 1, host)) {
            return probe.isBound();
        } catch (IOException refused) {
            return false;
        }
    }

    private boolean isOfThisMachine() {
        try {
            return host.isAnyLocalAddress()
                    || host.isLoopbackAddress()
                    || NetworkInterface.getByInetAddress(host) != null;
        } catch (SocketException unknown) {
            return false;
        }
    }

    private static InvalidSettingException notThisMachine(String host) {
        return new InvalidSettingException("TIFFIN_HOST must be an address of this machine, not \"" + host + "\".");
    }
}
