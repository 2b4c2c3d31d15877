package dev.elmfix.github.fetch;

import dev.elmfix.support.Proxies;
import java.io.IOException;
import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import okhttp3.HttpUrl;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.eclipse.jgit.transport.http.HttpConnectionFactory;
import org.eclipse.jgit.transport.http.JDKHttpConnection;
import org.jspecify.annotations.Nullable;

/**
 * Opens JGit's connections through the job's proxy, and notes the status of each answer, which
 * JGit's exceptions do not carry.
 */
final class GitConnections implements HttpConnectionFactory {
  private final Proxy proxy;
  private volatile int status;

  GitConnections(String url, Proxies proxies) {
    URI address = HttpUrl.get(url).uri();
    proxy = proxies.select(address).get(0);
    proxies
        .serverFor(address)
        .filter(server -> !server.user().isEmpty())
        .ifPresent(GitConnections::logInTo);
  }

  /** The HTTP status of the latest request, or 0 if it got no answer. */
  int lastStatus() {
    return status;
  }

  @Override
  public HttpConnection create(URL url) throws IOException {
    return create(url, proxy);
  }

  @Override
  public HttpConnection create(URL url, Proxy javaDefault) throws IOException {
    status = 0;
    return new JDKHttpConnection(url, proxy) {
      @Override
      public int getResponseCode() throws IOException {
        int code = super.getResponseCode();
        status = code;
        return code;
      }
    };
  }

  /** Java's own HTTP client takes a proxy's password only from a global authenticator. */
  private static void logInTo(Proxies.Server server) {
    System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    Authenticator.setDefault(
        new Authenticator() {
          @Override
          protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                    && server.host().equalsIgnoreCase(getRequestingHost())
                ? new PasswordAuthentication(server.user(), server.password().toCharArray())
                : null;
          }
        });
  }
}
