package app.tiffin.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.settings.Variables;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxySettingsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://api.budget.test/v2  |                            | secure.test
            http://hooks.budget.test    |                            | plain.test
            https://api.budget.test     | other.test, .budget.test   |
            https://api.budget.test     | BUDGET.test                |
            https://api.budget.test     | *.budget.test              |
            https://api.budget.test     | *                          |
            https://api.budget.test     | api.budget.test:443        |
            https://api.budget.test     | api.budget.test:8443       | secure.test
            https://mybudget.test       | budget.test,,              | secure.test
            http://192.0.2.7:8123       | 192.0.2.0/24               |
            http://192.0.2.200          | 192.0.2.0/25               | plain.test
            http://[2001:db8::7]        | 2001:db8::/32              |
            http://[2001:db8::7]        | 2001:db8::7                |
            http://localhost:8484       |                            |
            http://app.localhost        |                            |
            https://127.0.0.2           |                            |
            http://[::1]:8484           |                            |
            """)
    void theSchemeChoosesTheProxyUnlessTheHostIsExemptOrLoopback(URI target, String noProxy, String proxyHost) {
        Map<String, String> environment = Map.of(
                "HTTPS_PROXY", "http://secure.test:3128",
                "http_proxy", "plain.test:3128",
                "no_proxy", noProxy == null ? "" : noProxy);

        assertThat(new ProxySettings(new Variables(environment))
                        .proxyFor(target)
                        .map(URI::getHost))
                .isEqualTo(Optional.ofNullable(proxyHost));
    }

    @Test
    void aProxyOfAnotherKindIsRefusedWithoutItsPassword() {
        ProxySettings settings =
                new ProxySettings(new Variables(Map.of("HTTPS_PROXY", "socks5://me:hunter2@proxy.test")));

        assertThatThrownBy(() -> settings.proxyFor(URI.create("https://api.budget.test")))
                .hasMessageStartingWith("HTTPS_PROXY must be")
                .hasMessageNotContaining("hunter2");
    }
}
