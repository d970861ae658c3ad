package app.tiffin.http.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import io.netty.util.NetUtil;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientAddressesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                   | 127.0.0.1 | 192.0.2.1                       | 127.0.0.1
        10.0.0.0/8           | 192.0.2.9 | 192.0.2.1                       | 192.0.2.9
        10.0.0.0/8           | 10.1.2.3  | 192.0.2.1                       | 192.0.2.1
        10.0.0.0/8           | 10.1.2.3  | 203.0.113.5, 192.0.2.1          | 192.0.2.1
        10.0.0.0/8,::1       | ::1       | 203.0.113.5, 192.0.2.1,10.0.0.2 | 192.0.2.1
        10.0.0.0/8           | 10.1.2.3  | 192.0.2.1, unknown              | 10.1.2.3
        10.0.0.0/8           | 10.1.2.3  | ''                              | 10.1.2.3
        """)
    void onlyWhatAListedProxyAppendedIsBelieved(String proxies, String peer, String forwarded, String client) {
        assertThat(trusting(proxies).of(NetUtil.createInetAddressFromIpAddressString(peer), List.of(forwarded)))
                .isEqualTo(client);
    }

    @Test
    void oneIpv6NetworkIsOneClient() {
        assertThat(direct("2001:db8:0:1::1"))
                .isEqualTo(direct("2001:db8:0:1::2"))
                .isNotEqualTo(direct("2001:db8:0:2::1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy.example", "10.0.0.0/33", "10.0.0.0/x"})
    void aProxyThatIsNoAddressIsRefused(String listed) {
        assertThatThrownBy(() -> trusting(listed))
                .isInstanceOf(InvalidSettingException.class)
                .hasMessageContaining(listed);
    }

    private static String direct(String peer) {
        return trusting("").of(NetUtil.createInetAddressFromIpAddressString(peer), List.of());
    }

    private static ClientAddresses trusting(String proxies) {
        return new ClientAddresses(new Variables(Map.of("TIFFIN_TRUSTED_PROXIES", proxies)));
    }
}
