package dev.elmfix.github.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import dev.elmfix.support.JsonWriter;
import dev.elmfix.support.Proxies;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import okhttp3.ConnectionSpec;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSink;

/** REST and GraphQL requests for one repository. Each failure is an {@link ApiException}. */
public final class Api implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final int MAX_PAGES = 100;

  private final HttpUrl root;
  private final HttpUrl graphql;
  private final String repository;
  private final String token;
  private final RetryInterceptor retries;
  private final OkHttpClient client;

  public Api(
      String restUrl,
      String graphqlUrl,
      String repository,
      String token,
      Throttle throttle,
      Proxies proxies) {
    this.root = url(restUrl);
    this.graphql = url(graphqlUrl);
    this.repository = repository;
    this.token = token;
    retries = new RetryInterceptor(throttle);
    OkHttpClient.Builder builder =
        proxies
            .client()
            .addInterceptor(retries)
            .retryOnConnectionFailure(false)
            // A redirect would turn a POST into a GET that seems to succeed.
            .followRedirects(false)
            .readTimeout(TIMEOUT)
            .writeTimeout(TIMEOUT);
    if (!root.isHttps() && !graphql.isHttps()) {
      // This spares loading the trust store.
      builder.connectionSpecs(List.of(ConnectionSpec.CLEARTEXT));
    }
    client = builder.build();
  }

  private Api(Api other, String repository) {
    root = other.root;
    graphql = other.graphql;
    this.repository = repository;
    token = other.token;
    retries = other.retries;
    client = other.client;
  }

  /** The same connection, for another repository such as a fork. */
  Api forRepository(String name) {
    return new Api(this, name);
  }

  /** The repository, as owner/name. */
  public String repository() {
    return repository;
  }

  public int requestCount() {
    return retries.count();
  }

  /** The merge base of a commit and a branch or another commit. */
  public String mergeBase(String base, String head) {
    return Payloads.sha(get("compare/" + base + "..." + head), "merge_base_commit", "sha");
  }

  /** Reads a path below the repository; a list inside the answer is cut to one item. */
  Json get(String path) {
    return send(request(at(path).addQueryParameter("per_page", "1").build())).json();
  }

  /** Reads every page of a list. */
  List<Json> list(String path) {
    return list(path, Map.of());
  }

  List<Json> list(String path, Map<String, String> filters) {
    List<Json> items = new ArrayList<>();
    for (int page = 1; page <= MAX_PAGES; page++) {
      // Counting pages, not following the link, keeps the token on this server.
      HttpUrl.Builder url =
          at(path).addQueryParameter("per_page", "100").addQueryParameter("page", "" + page);
      filters.forEach(url::addQueryParameter);
      Answer answer = send(request(url.build()));
      items.addAll(answer.json().items());
      if (!answer.hasNextPage()) {
        break;
      }
    }
    return items;
  }

  void write(String method, String path, Map<String, ?> body) {
    send(request(at(path).build()).method(method, new JsonBody(body)));
  }

  void delete(String path) {
    send(request(at(path).build()).delete());
  }

  /** The data of a GraphQL query or mutation, whose errors come with the status 200. */
  Json graphql(String query, Map<String, ?> variables) {
    Request.Builder request =
        request(graphql).post(new JsonBody(Map.of("query", query, "variables", variables)));
    if (query.startsWith("query")) {
      request.tag(RetryInterceptor.Kind.class, RetryInterceptor.Kind.QUERY);
    }
    Json answer = send(request).json();
    List<Json> errors = answer.items("errors");
    if (!errors.isEmpty()) {
      throw new ApiException(
          errors.get(0).string("type").equals("FORBIDDEN") ? 403 : 422,
          "GitHub refused a GraphQL request (" + errors.get(0).string("message") + ").");
    }
    return Payloads.at(answer, "data");
  }

  OkHttpClient client() {
    return client;
  }

  String restUrl() {
    return root.toString();
  }

  String token() {
    return token;
  }

  @Override
  public void close() {
    client.connectionPool().evictAll();
  }

  private HttpUrl.Builder at(String path) {
    return root.newBuilder().addPathSegments("repos/" + repository + "/" + path);
  }

  private Request.Builder request(HttpUrl url) {
    return new Request.Builder()
        .url(url)
        .header("Authorization", "Bearer " + token)
        .header("Accept", "application/vnd.github+json")
        .header("X-GitHub-Api-Version", "2022-11-28")
        .header("User-Agent", "elm-fix");
  }

  private Answer send(Request.Builder builder) {
    Request request = builder.build();
    try (Response response = client.newCall(request).execute()) {
      String body = response.body().string();
      return new Answer(
          JsonReader.read(response.code() == 204 ? "{}" : body),
          String.valueOf(response.header("Link")).contains("rel=\"next\""));
    } catch (IOException | JsonException e) {
      throw new ApiException(
          ApiException.NO_ANSWER,
          "The answer from `" + request.url().encodedPath() + "` is not JSON.");
    }
  }

  private static HttpUrl url(String text) {
    HttpUrl url = HttpUrl.parse(text);
    if (url == null) {
      throw new InputException("`" + text + "` is not the address of a GitHub API.");
    }
    return url;
  }

  private record Answer(Json json, boolean hasNextPage) {}

  private static final class JsonBody extends RequestBody {
    private final byte[] content;

    JsonBody(Map<String, ?> fields) {
      content = JsonWriter.compact(fields).getBytes(UTF_8);
    }

    @Override
    public MediaType contentType() {
      return MediaType.get("application/json");
    }

    @Override
    public long contentLength() {
      return content.length;
    }

    /** Otherwise OkHttp sends it again by itself after some answers. */
    @Override
    public boolean isOneShot() {
      return true;
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
      sink.write(content);
    }
  }
}
