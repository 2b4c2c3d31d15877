package dev.elmfix.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.Credentials;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;

/**
 * The proxies that {@code https_proxy}, {@code http_proxy} and {@code no_proxy} name, in lower or
 * upper case. Java ignores those variables. Where they name none, Java's own properties apply.
 */
public final class Proxies extends ProxySelector {
  private static final String AUTHORIZATION = "Proxy-Authorization";

  private final Map<String, Server> byScheme = new HashMap<>();
  private final List<String> exempt = new ArrayList<>();
  private final List<String> unusable = new ArrayList<>();

  /** A proxy. The user is empty if it needs no password. */
  public record Server(String host, int port, String user, String password) {
    @Override
    public String toString() {
      return host + ":" + port;
    }
  }

  public Proxies(Map<String, String> environment) {
    for (String scheme : List.of("http", "https")) {
      String name = scheme + "_proxy";
      String value = variable(environment, name);
      if (!value.isEmpty()) {
        parse(value)
            .ifPresentOrElse(server -> byScheme.put(scheme, server), () -> unusable.add(name));
      }
    }
    exempt.addAll(
        List.of(variable(environment, "no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+")));
  }

  /** The variables that are ignored, because they hold no address of an HTTP proxy. */
  public List<String> unusableVariables() {
    return unusable;
  }

  /** The proxy for an address, if the variables give it one. */
  public Optional<Server> serverFor(URI address) {
    String host = String.valueOf(address.getHost()).toLowerCase(Locale.ROOT);
    boolean isHttps = "https".equalsIgnoreCase(address.getScheme());
    int port = address.getPort() >= 0 ? address.getPort() : isHttps ? 443 : 80;
    // A proxy on another machine cannot reach this one's loopback.
    return Optional.ofNullable(byScheme.get(isHttps ? "https" : "http"))
        .filter(server -> isLoopback(server.host()) || !isLoopback(host))
        .filter(server -> exempt.stream().noneMatch(entry -> exempts(entry, host, port)));
  }

  /** A client that goes through these proxies. */
  public OkHttpClient.Builder client() {
    return new OkHttpClient.Builder()
        .proxySelector(this)
        // OkHttp asks this before it opens a tunnel for HTTPS, and again if the proxy refuses.
        .proxyAuthenticator(
            (route, response) ->
                response.request().header(AUTHORIZATION) == null
                        && isAuthenticated(response.request())
                    ? authenticated(response.request())
                    : null)
        // Plain HTTP has no tunnel, and a request whose body is sent only once cannot be repeated.
        .addNetworkInterceptor(
            chain ->
                chain.proceed(
                    chain.request().isHttps() ? chain.request() : authenticated(chain.request())));
  }

  private boolean isAuthenticated(Request request) {
    return authenticated(request).header(AUTHORIZATION) != null;
  }

  private Request authenticated(Request request) {
    return serverFor(request.url().uri())
        .filter(server -> !server.user().isEmpty())
        .map(server -> Credentials.basic(server.user(), server.password(), UTF_8))
        .map(credentials -> request.newBuilder().header(AUTHORIZATION, credentials).build())
        .orElse(request);
  }

  @Override
  public List<Proxy> select(URI address) {
    return serverFor(address)
        .map(server -> InetSocketAddress.createUnresolved(server.host(), server.port()))
        .map(socket -> List.of(new Proxy(Proxy.Type.HTTP, socket)))
        .orElseGet(() -> ProxySelector.getDefault().select(address));
  }

  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException failure) {}

  /** An entry of {@code no_proxy} is a host or a domain, with an optional port, or a star. */
  private static boolean exempts(String entry, String host, int port) {
    String domain = entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + port + "$", "");
    return entry.equals("*") || (!domain.isEmpty() && ("." + host).endsWith("." + domain));
  }

  private static boolean isLoopback(String host) {
    return host.matches("localhost|127(\\.\\d+){3}|\\[::1]");
  }

  private static Optional<Server> parse(String value) {
    // URI would refuse an unescaped password, and a host with an underscore.
    Matcher parts =
        Pattern.compile(
                "(?i)(?:http://|(?!\\w+://))(?:([^:]*)(?::(.*))?@)?([\\w.-]+|\\[[\\da-f:]+])(?::(\\d{1,5}))?/?")
            .matcher(value);
    int port =
        parts.matches() ? Integer.parseInt(Objects.requireNonNullElse(parts.group(4), "80")) : 0;
    return port < 1 || port > 65_535
        ? Optional.empty()
        : Optional.of(
            new Server(parts.group(3), port, unescaped(parts.group(1)), unescaped(parts.group(2))));
  }

  private static String unescaped(@Nullable String text) {
    return text == null
        ? ""
        : URLDecoder.decode(
            text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  private static String variable(Map<String, String> environment, String name) {
    String value = environment.getOrDefault(name, "").strip();
    return value.isEmpty()
        ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "").strip()
        : value;
  }
}
