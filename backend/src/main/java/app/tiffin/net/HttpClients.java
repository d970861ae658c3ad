package app.tiffin.net;

import app.tiffin.settings.Variables;
import io.micronaut.http.client.DefaultHttpClientConfiguration;
import io.micronaut.http.client.HttpClientConfiguration;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;

/** What all of Tiffin's HTTP clients have in common. Each has a thread of its own, and must be closed. */
public final class HttpClients {

    private HttpClients() {}

    /** For a client that uses neither a proxy nor TLS. */
    public static HttpClientConfiguration direct() {
        HttpClientConfiguration configuration = new DefaultHttpClientConfiguration();
        configuration.setFollowRedirects(false); // A token, a key or a signature goes to one address only.
        configuration.setExceptionOnErrorStatus(false);
        configuration.setConnectTimeout(Duration.ofSeconds(10));
        configuration.getSslConfiguration().setEnabled(false); // Setting up TLS is slow, and is done only if needed.
        configuration.setNumOfThreads(1);
        configuration.setShutdownQuietPeriod(Duration.ZERO);
        return configuration;
    }

    /** For a client of one address, which it reaches through the proxy that the environment names for it, if any. */
    public static HttpClientConfiguration to(URI target, Variables variables) {
        HttpClientConfiguration configuration = direct();
        configuration.getSslConfiguration().setEnabled("https".equalsIgnoreCase(target.getScheme()));
        new ProxySettings(variables).proxyFor(target).ifPresent(proxy -> use(proxy, configuration));
        return configuration;
    }

    private static void use(URI proxy, HttpClientConfiguration configuration) {
        configuration.setProxyType(Proxy.Type.HTTP);
        configuration.setProxyAddress(
                InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()));
        // Behind a proxy, often only the proxy can resolve outside names.
        configuration.setDnsResolutionMode(HttpClientConfiguration.DnsResolutionMode.NOOP);
        if (proxy.getUserInfo() != null) {
            String[] nameAndPassword = proxy.getUserInfo().split(":", 2);
            configuration.setProxyUsername(nameAndPassword[0]);
            configuration.setProxyPassword(nameAndPassword.length == 2 ? nameAndPassword[1] : "");
        }
    }
}
