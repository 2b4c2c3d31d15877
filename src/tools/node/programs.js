// Running other programs, for bin/package and bin/try-package, on every platform.
"use strict";
const { spawnSync } = require("child_process");
const path = require("path");

const windows = process.platform === "win32";
const platform = `${process.platform}-${process.arch}`;
const root = path.resolve(__dirname, "..", "..", "..");
const target = path.join(root, "target");

function fail(message) {
  console.error(`bin/${path.basename(process.argv[1])}: ${message}`);
  process.exit(2);
}

/** As spawnSync. On Windows, batch files such as npm and mvn start only through the shell. */
function start(program, words, options = {}) {
  const settings = { cwd: root, encoding: "utf8", ...options };
  if (!windows || program.endsWith(".exe")) {
    return spawnSync(program, words, settings);
  }
  // A batch file that is found on the PATH loses track of its own folder if its name is quoted.
  const name = path.isAbsolute(program) ? `"${program}"` : program;
  return spawnSync([name, ...words.map((word) => `"${word}"`)].join(" "), { ...settings, shell: true });
}

/** Runs a program that must succeed, and gives its standard output. */
function run(program, words, options) {
  const result = start(program, words, options);
  if (result.status !== 0) {
    const cause = result.error ? result.error.message : `${result.stdout || ""}${result.stderr || ""}`;
    fail(`\`${program} ${words.join(" ")}\` failed.\n${cause}`);
  }
  return result.stdout;
}

/** Windows' own tar also handles zip files and drive letters. Git's, often first on the PATH, does not. */
function tar(words) {
  // Without the variable, macOS adds a hidden file for each one with extended attributes.
  const env = { ...process.env, COPYFILE_DISABLE: "1" };
  run(windows ? path.join(process.env.SystemRoot, "System32", "tar.exe") : "tar", words, { env });
}

const standaloneArchive = path.join(target, `elm-fix-${platform}.${windows ? "zip" : "tar.gz"}`);

module.exports = { fail, platform, root, run, standaloneArchive, start, tar, target, windows };
