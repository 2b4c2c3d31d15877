// usage: node language-server-client.js PROJECT FILE ELM ELM_REVIEW
// Opens a file in the real elm-language-server, as an editor would. Prints the diagnostics that came
// from ELM_REVIEW, and then the file's text after the quick fix of the first one.
"use strict";
const { spawn } = require("child_process");
const fs = require("fs");
const path = require("path");
const { pathToFileURL } = require("url");
const rpc = require("vscode-jsonrpc/node");
const { TextDocument } = require("vscode-languageserver-textdocument");

const [project, file, elmPath, elmReviewPath] = process.argv.slice(2);
const uri = pathToFileURL(path.join(project, file)).href;
const text = fs.readFileSync(path.join(project, file), "utf8");
const settings = { elmPath, elmReviewPath, elmReviewDiagnostics: "warning", disableElmLSDiagnostics: true };

const entry = require.resolve("@elm-tooling/elm-language-server/out/node/index.js");
const server = spawn(process.execPath, [entry, "--stdio"], { cwd: project, stdio: ["pipe", "pipe", "inherit"] });
process.on("exit", () => server.kill());
const connection = rpc.createMessageConnection(new rpc.StreamMessageReader(server.stdout), new rpc.StreamMessageWriter(server.stdin));

const log = [];
setTimeout(() => {
  console.log(`No diagnostics came. The server said:\n${log.join("\n")}`);
  process.exit(1);
}, 120_000);
connection.onNotification("window/logMessage", ({ message }) => message.startsWith("Adding") || log.push(message));
connection.onRequest((method) => (method === "workspace/configuration" ? [settings] : null));
const published = new Promise((resolve) =>
  connection.onNotification("textDocument/publishDiagnostics", (report) => {
    const diagnostics = report.diagnostics.filter((diagnostic) => diagnostic.source === "elm-review");
    if (report.uri === uri && diagnostics.length > 0) {
      resolve(diagnostics);
    }
  }),
);
connection.listen();

async function main() {
  const rootUri = pathToFileURL(project).href;
  const capabilities = { workspace: { configuration: true } };
  await connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities, initializationOptions: settings });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId: "elm", version: 1, text } });
  // The server runs the command on saving, but gives no sign of when it has begun to listen for that.
  const saving = setInterval(() => connection.sendNotification("textDocument/didSave", { textDocument: { uri } }), 3000);

  const diagnostics = await published;
  clearInterval(saving);
  for (const { range, message } of diagnostics) {
    console.log(`${range.start.line + 1}: ${message}`);
  }
  const first = diagnostics[0];
  const request = { textDocument: { uri }, range: first.range, context: { diagnostics: [first] } };
  const actions = await connection.sendRequest("textDocument/codeAction", request);
  const fix = actions.find((action) => action.title.includes("elm-review"));
  console.log(TextDocument.applyEdits(TextDocument.create(uri, "elm", 1, text), fix.edit.changes[uri]).trimEnd());
  process.exit(0);
}

main();
