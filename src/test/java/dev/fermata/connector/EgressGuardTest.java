package dev.fermata.connector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fermata.value.BadValueException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard only judges addresses: nothing here is looked up for real, or dialled. */
class EgressGuardTest {
  private final Map<String, InetAddress[]> dns = new HashMap<>();
  private List<InetSocketAddress> stores = List.of();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1",
        "127.9.9.9",
        "0.0.0.0",
        "10.1.2.3",
        "172.31.255.255",
        "192.168.0.1",
        "169.254.1.1",
        "100.64.0.1",
        "198.18.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "fe80::1",
        "fd00::1",
        "fec0::1",
        "ff02::1",
        "2001:db8::1",
        "2001::1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "64:ff9b::7f00:1",
        "64:ff9b:1::1",
        "2002:a00:1::"
      })
  void addressThatIsNotPublicIsRefusedAsALiteralAndBehindAName(String address) {
    register("shop.test", address);
    assertRefused(guard(), address, 443);
    assertRefused(guard(), "shop.test", 443);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2130706433",
        "0x7F000001",
        "0177.0.0.1",
        "127.1",
        "0x7f.1",
        "0",
        "127.0.0.1.",
        "[::1]"
      })
  void oddSpellingOfLoopbackIsRefused(String host) {
    assertRefused(guard(), host, 80);
  }

  @Test
  void mappedAddressFromAResolverIsJudgedByTheAddressInside() throws Exception {
    byte[] mapped = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, 10, 0, 0, 1};
    dns.put("shop.test", new InetAddress[] {Inet6Address.getByAddress(null, mapped, 0)});
    assertRefused(guard(), "shop.test", 80);
    assertThat(guard("10.0.0.0/8").resolve("shop.test", 80)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"11.0.0.1", "172.32.0.1", "100.128.0.1", "2a00::1", "64:ff9b::b00:1"})
  void publicAddressPasses(String address) throws Exception {
    register("shop.test", address);
    assertThat(guard().resolve("shop.test", 443)).containsExactly(literal(address));
  }

  @Test
  void onlyThePermittedAddressesOfANameAreDialled() throws Exception {
    register("shop.test", "10.0.0.1", "11.0.0.1");
    assertThat(guard().resolve("shop.test", 443)).containsExactly(literal("11.0.0.1"));
  }

  @Test
  void nameThatChangesItsAddressIsJudgedAgain() throws Exception {
    EgressGuard guard = guard();
    register("shop.test", "11.0.0.1");
    assertThat(guard.resolve("shop.test", 443)).hasSize(1);
    register("shop.test", "10.0.0.1");
    assertRefused(guard, "shop.test", 443);
  }

  @Test
  void allowedNameCoversThatNameAlone() throws Exception {
    register("erp.test", "10.0.0.1");
    register("sub.erp.test", "10.0.0.1");
    EgressGuard guard = guard(" ERP.test. ", "");
    assertThat(guard.resolve("erp.test", 80)).hasSize(1);
    assertRefused(guard, "sub.erp.test", 80);
    assertRefused(guard, "10.0.0.1", 80);
  }

  @Test
  void allowedBlockCoversItsAddresses() throws Exception {
    EgressGuard guard = guard("10.1.0.7/16", "::1", "fd00::/8", "192.168.0.1");
    for (String host : List.of("10.1.200.3", "::1", "fd12::3", "192.168.0.1")) {
      assertThat(guard.resolve(host, 80)).containsExactly(literal(host));
    }
    assertRefused(guard, "10.2.0.1", 80);
    assertRefused(guard, "192.168.0.2", 80);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*",
        "*.test",
        "http://erp.test",
        "erp.test:80",
        "10.0.0.0/33",
        "10/8",
        "010.0.0.1",
        "300.0.0.1",
        "a b"
      })
  void badAllowEntryNamesTheSetting(String entry) {
    assertThatThrownBy(() -> guard(entry))
        .isInstanceOf(BadValueException.class)
        .hasMessageContainingAll("FERMATA_EGRESS_ALLOW", entry);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "localhost",
        "alias.test",
        "127.0.0.2",
        "0x7f.1",
        "0.0.0.0",
        "::1",
        "::",
        "::ffff:127.0.0.1"
      })
  void localStoreIsRefusedUnderEveryAliasThoughAllowed(String host) throws Exception {
    register("localhost", "127.0.0.1");
    register("alias.test", "127.0.0.1");
    stores = List.of(InetSocketAddress.createUnresolved("localhost", 5432));
    EgressGuard guard = guard("0.0.0.0/0", "::/0", "localhost", "alias.test");
    assertRefused(guard, host, 5432);
    assertThat(guard.resolve(host, 5433)).hasSize(1);
  }

  @Test
  void remoteStoreIsRefusedWhereverItMoves() throws Exception {
    stores = List.of(InetSocketAddress.createUnresolved("db.test", 5432));
    EgressGuard guard = guard("10.0.0.0/8");
    register("db.test", "11.0.0.1");
    assertRefused(guard, "11.0.0.1", 5432);
    assertThat(guard.resolve("11.0.0.2", 5432)).hasSize(1);
    register("db.test", "11.0.0.2");
    assertRefused(guard, "11.0.0.2", 5432);
    dns.clear();
    assertRefused(guard, "10.250.0.9", 5432);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nowhere.test", "999.1.1.1", "0x", "1:2"})
  void hostWithNoAddressIsUnknown(String host) {
    assertThatThrownBy(() -> guard().resolve(host, 80)).isInstanceOf(UnknownHostException.class);
  }

  private EgressGuard guard(String... allow) {
    return new EgressGuard(
        List.of(allow),
        stores,
        host -> {
          if (!dns.containsKey(host)) {
            throw new UnknownHostException(host);
          }
          return dns.get(host);
        });
  }

  private void register(String host, String... addresses) {
    dns.put(
        host, Arrays.stream(addresses).map(EgressGuardTest::literal).toArray(InetAddress[]::new));
  }

  private static InetAddress literal(String address) {
    return Addresses.parse(address).toInetAddress();
  }

  private static void assertRefused(EgressGuard guard, String host, int port) {
    assertThatThrownBy(() -> guard.resolve(host, port))
        .isInstanceOf(EgressDeniedException.class)
        .hasMessageContaining("FERMATA_EGRESS_ALLOW");
  }
}
