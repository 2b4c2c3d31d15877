package dev.elmfix.github.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonException;
import dev.elmfix.support.JsonReader;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import okhttp3.Interceptor;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;

/**
 * The one policy for every request: pauses between writes, bounded waits for rate limits, and
 * repeats only where a repeat does no harm. A failure leaves as an {@link ApiException}, which
 * neither OkHttp nor github-api answers with repeats of their own.
 */
final class RetryInterceptor implements Interceptor {
  private static final int MAX_TRIES = 4;
  private static final long MAX_LIMIT_SECONDS = 300;
  private static final int MAX_REASON_CHARS = 500;
  private static final List<String> HARMLESS_POSTS =
      List.of("/graphql", "/git/trees", "/git/commits", "/reactions");

  private final Throttle throttle;
  private long limitSeconds;
  private int count;

  /** The tag of a POST that only reads. */
  enum Kind {
    QUERY
  }

  RetryInterceptor(Throttle throttle) {
    this.throttle = throttle;
  }

  int count() {
    return count;
  }

  @Override
  public Response intercept(Chain chain) {
    Request request = chain.request();
    for (int tries = 1; ; tries++) {
      if (!request.method().equals("GET") && request.tag(Kind.class) == null) {
        throttle.beforeWrite();
      }
      count++;
      ApiException failure;
      try (Response response = chain.proceed(request)) {
        ResponseBody body = response.body();
        byte[] content = body.bytes();
        if (response.isSuccessful()) {
          return response
              .newBuilder()
              .body(ResponseBody.create(content, body.contentType()))
              .build();
        }
        String reason = reason(new String(content, UTF_8));
        boolean isLimited = isRateLimit(response, reason);
        if (isLimited && tries < MAX_TRIES && waitOutLimit(response, tries)) {
          continue;
        }
        failure = refusal(response, reason, isLimited);
      } catch (IOException e) {
        failure =
            new ApiException(
                ApiException.NO_ANSWER,
                "GitHub did not answer " + name(request) + ": " + InputException.reason(e) + ".");
      }
      if (!failure.isUncertain() || !isRepeatable(request) || tries == MAX_TRIES) {
        throw failure;
      }
      throttle.pause(Duration.ofSeconds(1L << (tries - 1)));
    }
  }

  private static boolean isRepeatable(Request request) {
    return !request.method().equals("POST")
        || HARMLESS_POSTS.stream().anyMatch(request.url().encodedPath()::endsWith);
  }

  private static boolean isRateLimit(Response response, String reason) {
    return response.code() == ApiException.RATE_LIMITED
        || (response.code() == 403
            && (response.header("Retry-After") != null
                || isExhausted(response)
                || reason.toLowerCase(Locale.ROOT).contains("rate limit")));
  }

  private static boolean isExhausted(Response response) {
    return "0".equals(response.header("X-RateLimit-Remaining"));
  }

  private boolean waitOutLimit(Response response, int tries) {
    long seconds = number(response, "Retry-After").orElse(60L * tries);
    OptionalLong reset = number(response, "X-RateLimit-Reset");
    if (response.header("Retry-After") == null && isExhausted(response) && reset.isPresent()) {
      seconds = Math.max(0, reset.getAsLong() - Instant.now().getEpochSecond()) + 1;
    }
    if (limitSeconds + seconds > MAX_LIMIT_SECONDS) {
      return false;
    }
    limitSeconds += seconds;
    throttle.pause(Duration.ofSeconds(seconds));
    return true;
  }

  private static OptionalLong number(Response response, String header) {
    String value = response.header(header);
    return value != null && value.matches("[0-9]{1,12}")
        ? OptionalLong.of(Long.parseLong(value))
        : OptionalLong.empty();
  }

  private static ApiException refusal(Response response, String reason, boolean isLimited) {
    String needed = response.header("X-Accepted-GitHub-Permissions");
    String message =
        "GitHub answered " + name(response.request()) + " with " + response.code() + reason + ".";
    if (isLimited) {
      return new ApiException(
          ApiException.RATE_LIMITED, message + " The rate limit lasts too long to wait for.");
    }
    if (response.code() == 401) {
      message += " Check the `token` input.";
    } else if (response.code() == 407) {
      message += " The proxy wants a user and password in `https_proxy`.";
    } else if (response.code() == 403 && needed != null) {
      message += " The token needs `" + needed + "`.";
    }
    return new ApiException(response.code(), message);
  }

  /** GitHub's own words in brackets. Its list of errors holds strings or objects. */
  private static String reason(String body) {
    try {
      Json json = JsonReader.read(body);
      List<String> parts = new ArrayList<>(List.of(json.string("message")));
      json.items("errors").forEach(error -> parts.add(error.string("message")));
      parts.removeIf(String::isEmpty);
      String words = String.join("; ", parts);
      return words.isEmpty()
          ? ""
          : " (" + words.substring(0, Math.min(words.length(), MAX_REASON_CHARS)) + ")";
    } catch (JsonException e) {
      return "";
    }
  }

  private static String name(Request request) {
    return "`" + request.method() + " " + request.url().encodedPath() + "`";
  }
}
