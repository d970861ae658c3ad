package app.tiffin.lunchmoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.net.StubProxy;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.settings.Variables;
import io.micronaut.http.HttpMethod;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProxyTest extends ClientAgainstSandbox {

    @Test
    void aHostThatOnlyTheProxyKnowsIsReachedThroughIt() throws Exception {
        try (StubProxy proxy = new StubProxy(sandbox.url().getPort())) {
            Response reply = me("http://lunchmoney.test/v2", "HTTP_PROXY", "http://me:p%40ss@" + proxy.hostAndPort());

            assertThat(reply.status()).isEqualTo(200);
            assertThat(proxy.heard())
                    .contains("CONNECT lunchmoney.test:80 HTTP/1.1", "proxy-authorization: Basic bWU6cEBzcw==");
        }
    }

    @Test
    void httpsIsTunnelledSoThatTheProxyNeverSeesTheToken() throws Exception {
        // Nothing answers behind the proxy: all that counts is what it is asked.
        try (ServerSocket silent = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
                StubProxy proxy = new StubProxy(silent.getLocalPort())) {
            assertThatThrownBy(() -> me("https://lunchmoney.test/v2", "HTTPS_PROXY", proxy.hostAndPort()))
                    .isInstanceOf(Transport.NoResponse.class);

            assertThat(proxy.heard())
                    .contains("CONNECT lunchmoney.test:443 HTTP/1.1")
                    .noneMatch(line -> line.contains(Sandbox.TOKEN));
        }
    }

    private static Response me(String root, String variable, String proxy) throws Exception {
        try (Transport transport =
                new Transport(URI.create(root), new Variables(Map.of(variable, proxy)), Duration.ofSeconds(2))) {
            return transport.exchange(HttpMethod.GET, "/me", new Token(Sandbox.TOKEN), null);
        }
    }
}
