package app.tiffin.http.guard;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import io.micronaut.context.annotation.Context;
import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;

/** Tells where a request came from. Anyone can write {@code X-Forwarded-For}, so only a listed proxy is believed. */
@Context
class ClientAddresses {

    private static final int IPV6_NETWORK_BYTES = 8;

    private final List<IpSubnetFilterRule> proxies;

    ClientAddresses(Variables variables) {
        this.proxies = variables.list("TIFFIN_TRUSTED_PROXIES").stream()
                .map(ClientAddresses::subnet)
                .toList();
    }

    /** Each proxy appends the address that it saw, so the chain is read from the end for as long as it is trusted. */
    String of(InetAddress peer, List<String> forwardedFor) {
        String[] chain = String.join(",", forwardedFor).split(",", -1);
        InetAddress client = peer;
        for (int hop = chain.length - 1; hop >= 0 && isProxy(client); hop--) {
            InetAddress forwarded = NetUtil.createInetAddressFromIpAddressString(chain[hop].strip());
            if (forwarded == null) {
                break;
            }
            client = forwarded;
        }
        // One IPv6 subscriber has a whole /64 to pick addresses from.
        return client instanceof Inet6Address
                ? HexFormat.of().formatHex(client.getAddress(), 0, IPV6_NETWORK_BYTES)
                : client.getHostAddress();
    }

    private boolean isProxy(InetAddress address) {
        return proxies.stream().anyMatch(proxy -> proxy.matches(new InetSocketAddress(address, 0)));
    }

    private static IpSubnetFilterRule subnet(String listed) {
        String[] parts = listed.split("/", 2);
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
        if (address == null) {
            throw notASubnet(listed);
        }
        try {
            int bits = parts.length == 2 ? Integer.parseInt(parts[1]) : address.getAddress().length * Byte.SIZE;
            return new IpSubnetFilterRule(address, bits, IpFilterRuleType.ACCEPT);
        } catch (IllegalArgumentException badPrefix) {
            throw notASubnet(listed);
        }
    }

    private static InvalidSettingException notASubnet(String listed) {
        return new InvalidSettingException(
                "TIFFIN_TRUSTED_PROXIES must list addresses or ranges, such as 172.18.0.0/16, not \"" + listed + "\".");
    }
}
