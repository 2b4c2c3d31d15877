package dev.elmfix.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only chooses proxies, and connects to nothing. */
class ProxiesTest {
  @ParameterizedTest
  @CsvSource({
    "http://proxy.test:3128/, '', https://api.git.test, proxy.test:3128",
    "my_proxy, '', https://api.git.test, my_proxy:80",
    "http://u:p@ss@proxy.test:1, '', https://git.test, proxy.test:1",
    "proxy.test:1, '', http://git.test, direct",
    "proxy.test:1, '', https://localhost:8443, direct",
    "proxy.test:1, *, https://git.test, direct",
    "proxy.test:1, 'a.test, GIT.test', https://api.git.test, direct",
    "proxy.test:1, .git.test, https://git.test, direct",
    "proxy.test:1, git.test:443, https://git.test, direct",
    "proxy.test:1, git.test:8443, https://git.test, proxy.test:1",
    "proxy.test:1, git.test, https://legit.test, proxy.test:1",
    "proxy.test:99999, '', https://git.test, direct",
    "socks5://u:p@proxy.test:1, '', https://git.test, direct"
  })
  void choosesBySchemeAndHost(String proxy, String exempt, String address, String expected) {
    Proxies proxies = new Proxies(Map.of("HTTPS_PROXY", proxy, "NO_PROXY", exempt));

    assertThat(proxies.serverFor(URI.create(address)).map(String::valueOf).orElse("direct"))
        .isEqualTo(expected);
  }
}
