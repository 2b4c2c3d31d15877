package dev.elmfix.lsp;

import dev.elmfix.session.Host;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/** Speaks JSON-RPC on two streams. A bad message gets an error, and the next one is read. */
public final class Connection implements Endpoint {
  /** LSP4J logs stack traces. The field keeps the setting from being collected. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final MessageJsonHandler json;
  private final MessageConsumer output;
  private final RemoteEndpoint remote;
  private final StreamMessageProducer input;
  private final Server server;
  private final Endpoint methods;

  /**
   * What the command line sets.
   *
   * @param base the branch since which findings are shown, unless the editor names another
   */
  public record Flags(Optional<String> base, boolean isOffline) {}

  private Connection(Host host, InputStream in, OutputStream out, Flags flags) {
    Map<String, JsonRpcMethod> known =
        new LinkedHashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    known.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    json = new MessageJsonHandler(known);
    output = new StreamMessageConsumer(out, json);
    remote = new RemoteEndpoint(output, this, Errors::describe);
    remote.setJsonHandler(json);
    json.setMethodProvider(remote);
    input =
        new StreamMessageProducer(in, json, this::reject) {
          @Override
          protected void parseHeader(String line, Headers headers) {
            // After a message without a length, the next header follows that message's text.
            int start = line.lastIndexOf(CONTENT_LENGTH_HEADER + ":");
            String header = line.substring(Math.max(0, start));
            if (start < 0 || header.matches("[^:]*: *\\d{1,9}\\s*")) {
              super.parseHeader(header, headers);
            }
          }

          @Override
          protected void fireError(Throwable error) {
            answerUnread(ResponseErrorCode.ParseError, "The message cannot be read.");
          }
        };
    LanguageClient client = ServiceEndpoints.toServiceObject(remote, LanguageClient.class);
    server = new Server(host, client, flags, input::close);
    methods = ServiceEndpoints.toEndpoint(server);
  }

  /** Serves until {@code exit} or the end of the input. True if a {@code shutdown} came first. */
  public static boolean serve(Host host, InputStream in, OutputStream out, Flags flags) {
    LIBRARY_LOG.setLevel(Level.OFF);
    Connection connection = new Connection(host, in, out, flags);
    try {
      connection.input.listen(connection::receive);
    } catch (JsonRpcException e) {
      // The editor is gone.
    }
    return connection.server.stop();
  }

  private void receive(@Nullable Message message) {
    if (message == null) {
      answerUnread(ResponseErrorCode.ParseError, "The message is empty.");
    } else {
      new ReflectiveMessageValidator(remote).consume(message);
    }
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameter) {
    try {
      requireParameter(method, parameter);
      return methods.request(method, parameter);
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(isUnsupported(e) ? unsupported(method) : e);
    }
  }

  @Override
  public void notify(String method, @Nullable Object parameter) {
    try {
      requireParameter(method, parameter);
      methods.notify(method, parameter);
    } catch (RuntimeException e) {
      if (!isUnsupported(e)) {
        server.tell("`" + method + "` was ignored. " + Errors.describe(e).getMessage());
      }
    }
  }

  private void requireParameter(String method, @Nullable Object parameter) {
    JsonRpcMethod known = json.getJsonRpcMethod(method);
    if (parameter == null
        && known != null
        && known.getParameterTypes().length > 0
        && !method.equals("initialized")) {
      throw Errors.of(ResponseErrorCode.InvalidParams, "`" + method + "` needs parameters.");
    }
  }

  /** LSP4J's interfaces throw this for every method of the protocol that a server leaves out. */
  private static boolean isUnsupported(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof UnsupportedOperationException || isUnsupported(failure.getCause()));
  }

  private static RuntimeException unsupported(String method) {
    return Errors.of(ResponseErrorCode.MethodNotFound, "elm-fix does not offer `" + method + "`.");
  }

  private void reject(@Nullable Message message, List<MessageIssue> issues) {
    String why = issues.get(0).getText();
    if (message instanceof RequestMessage request && request.getRawId() != null) {
      ResponseMessage response = new ResponseMessage();
      response.setRawId(request.getRawId());
      ResponseErrorCode code =
          request.getMethod() == null
              ? ResponseErrorCode.InvalidRequest
              : ResponseErrorCode.InvalidParams;
      response.setError(new ResponseError(code, why, null));
      output.consume(response);
    } else if (message instanceof NotificationMessage notification) {
      if ("workspace/didChangeConfiguration".equals(notification.getMethod())) {
        // Editors send null settings to mean "ask me", which LSP4J's classes do not allow for.
        remote.consume(notification);
      } else {
        server.tell("`" + notification.getMethod() + "` was ignored. " + why);
      }
    } else if (message instanceof ResponseMessage) {
      remote.handle(message, issues);
    } else {
      answerUnread(ResponseErrorCode.InvalidRequest, why);
    }
  }

  /** The answer to a message whose id is not known. */
  private void answerUnread(ResponseErrorCode code, String why) {
    ResponseMessage response = new ResponseMessage();
    response.setError(new ResponseError(code, why, null));
    output.consume(response);
  }
}
