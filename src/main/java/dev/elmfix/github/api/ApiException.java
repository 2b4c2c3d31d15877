package dev.elmfix.github.api;

import dev.elmfix.support.InputException;

/** A request that GitHub refused or did not answer. */
public final class ApiException extends InputException {
  /** The status of a request that got no usable answer. */
  static final int NO_ANSWER = 0;

  /** The status that stands for every rate limit, though GitHub may also send 403. */
  static final int RATE_LIMITED = 429;

  private final int status;

  ApiException(int status, String message) {
    super(message);
    this.status = status;
  }

  /** Whether the request may have taken effect all the same. */
  public boolean isUncertain() {
    return status == NO_ANSWER || status >= 500;
  }

  /** Whether the token lacks a permission; GitHub hides what may not be seen behind 404. */
  public boolean isForbidden() {
    return status == 403 || isNotFound();
  }

  public boolean isBadToken() {
    return status == 401;
  }

  public boolean isNotFound() {
    return status == 404;
  }

  public boolean isRateLimit() {
    return status == RATE_LIMITED;
  }
}
