package dev.elmfix.lsp;

import dev.elmfix.session.live.LiveSession;
import dev.elmfix.support.InputException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The errors that the editor is answered with. None holds a stack trace. */
final class Errors {
  private Errors() {}

  static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  static ResponseError describe(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof ResponseErrorException meant) {
      return meant.getResponseError();
    } else if (cause != null && isWrapper(failure)) {
      return describe(cause);
    }
    return new ResponseError(
        failure instanceof InputException
            ? ResponseErrorCode.RequestFailed
            : ResponseErrorCode.InternalError,
        LiveSession.describe(failure),
        null);
  }

  private static boolean isWrapper(Throwable failure) {
    return failure instanceof CompletionException
        || failure instanceof InvocationTargetException
        || failure.getCause() instanceof InvocationTargetException;
  }
}
