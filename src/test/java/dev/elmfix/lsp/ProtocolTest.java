package dev.elmfix.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Tools;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolTest {
  private static final String INITIALIZE =
      """
      {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}""";
  private static final String SHUTDOWN =
      """
      {"jsonrpc":"2.0","id":9,"method":"shutdown"}""";
  private static final String EXIT =
      """
      {"jsonrpc":"2.0","method":"exit"}""";
  private static final String PULL =
      """
      {"jsonrpc":"2.0","id":2,"method":"textDocument/diagnostic",
       "params":{"textDocument":{"uri":"untitled:1"}}}""";

  @TempDir Path folder;
  private TestEditor.ServerRun server;

  private void send(String message) throws IOException {
    String frame = "Content-Length: " + message.getBytes(UTF_8).length + "\r\n\r\n" + message;
    server.socket().getOutputStream().write(frame.getBytes(UTF_8));
  }

  private String receive() throws IOException {
    InputStream in = server.socket().getInputStream();
    StringBuilder header = new StringBuilder();
    while (!header.toString().endsWith("\r\n\r\n")) {
      header.append((char) in.read());
    }
    return new String(
        in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8);
  }

  private String answerTo(String message) throws IOException {
    send(message);
    String answer = receive();
    assertThat(answer).doesNotContain("\\tat ", "bug in elm-fix");
    return answer;
  }

  @Test
  void badMessagesGetErrorsAndTheServerStaysUp() throws IOException {
    server = TestEditor.ServerRun.start(Cli.in(folder));
    assertThat(answerTo(PULL)).contains("-32002");
    assertThat(answerTo(INITIALIZE)).contains("\"capabilities\"");
    assertThat(answerTo(INITIALIZE)).contains("-32600");
    assertThat(answerTo("{ not json")).contains("-32700", "\"id\":null");
    assertThat(answerTo("[1, 2]")).contains("\"error\"");
    assertThat(answerTo("{}")).contains("\"error\"");
    assertThat(answerTo("")).contains("\"error\"");
    assertThat(answerTo(PULL.replace("textDocument/diagnostic", "no/such"))).contains("-32601");
    assertThat(answerTo(PULL.replace("diagnostic", "documentSymbol"))).contains("-32601");
    assertThat(answerTo(PULL.replace("diagnostic", "codeAction"))).contains("-32602", "\"id\":2");
    assertThat(answerTo(PULL.replace("{\"uri\":\"untitled:1\"}", "7"))).contains("-32602");
    assertThat(answerTo(PULL.replaceFirst("(?s),\n.*", "}"))).contains("-32602");
    assertThat(
            answerTo(
                """
                {"jsonrpc":"2.0","method":"textDocument/didOpen","params":{}}"""))
        .contains("window/logMessage", "was ignored");
    assertThat(
            answerTo(
                """
                {"jsonrpc":"2.0","method":"textDocument/didChange","params":{"contentChanges":[],
                 "textDocument":{"uri":"file:///src/A.elm","version":2}}}"""))
        .contains("is not open");
    server.socket().getOutputStream().write("Content-Length: many\r\n\r\n{}".getBytes(UTF_8));
    assertThat(receive()).contains("-32700");
    send(
        """
        {"jsonrpc":"2.0","method":"workspace/didChangeConfiguration","params":{"settings":null}}""");
    assertThat(answerTo(PULL)).contains("\"items\":[]");
    assertThat(answerTo(SHUTDOWN)).contains("\"result\":null");
    assertThat(answerTo(PULL)).contains("-32600");
    send(EXIT);
    assertThat(TestEditor.await(server.status())).isZero();
    server.socket().close();
  }

  @Test
  void anEditorThatDisappearsEndsTheServer() throws IOException {
    server = TestEditor.ServerRun.start(Cli.in(folder));
    answerTo(INITIALIZE);
    server.socket().close();
    assertThat(TestEditor.await(server.status())).isEqualTo(1);
  }

  @Test
  void otherCommandsDoNotLoadTheProtocol() throws IOException {
    Trees.write(folder, Trees.project("a = 1"));
    for (String command : new String[] {"check", "--help"}) {
      ProcessBuilder run = Tools.elmFix(folder, command);
      run.environment().put("JAVA_TOOL_OPTIONS", "-verbose:class");
      assertThat(new String(run.start().getInputStream().readAllBytes(), UTF_8))
          .contains("dev.elmfix.cli.Main")
          .doesNotContain("org.eclipse.lsp4j", "com.google.gson");
    }
  }
}
