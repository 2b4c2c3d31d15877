#!/usr/bin/env node
"use strict";
const { spawn } = require("child_process");
const path = require("path");

// Windows has no shell for the launcher, so Java starts there without a start-up cache.
const home = process.env.JAVA_HOME;
const [command, ...start] =
  process.platform === "win32"
    ? [home ? path.join(home, "bin", "java") : "java", "-jar", path.join(__dirname, "..", "lib", "elm-fix.jar")]
    : ["/bin/sh", path.join(__dirname, "elm-fix")];
const child = spawn(command, [...start, ...process.argv.slice(2)], { stdio: "inherit" });

// Java must finish the file that it is writing before the shell gets its prompt back.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => child.kill(signal));
}
child.on("error", () => {
  console.error("elm-fix: Java was not found. Install Java 17 or later, or set JAVA_HOME.");
  process.exit(2);
});
child.on("exit", (status) => process.exit(status === null ? 2 : status));
