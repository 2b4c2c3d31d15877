// Finds Java and starts the jar with a start-up cache. It does what launch.sh does, but needs no
// shell and no other program, so it also serves Windows and bare containers.
"use strict";
const { spawn, spawnSync } = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const { isatty } = require("tty");

const windows = process.platform === "win32";
const javaName = windows ? "java.exe" : "java";
const environment = { ...process.env };
const getJava =
  "Install Java 17 or later from https://adoptium.net, or set JAVA_HOME.\n" +
  "On Linux with glibc, macOS and Windows, `npm install --include=optional elm-fix` brings its own.";
const monthInMs = 30 * 24 * 60 * 60 * 1000;

function fail(message) {
  console.error(`elm-fix: ${message}`);
  process.exit(2);
}

/** The result of an action, or null if it throws. */
function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

function isProgram(file) {
  return attempt(() => fs.accessSync(file, fs.constants.X_OK) || fs.statSync(file).isFile());
}

/** The bundled Java, unless it cannot start here, as on Alpine or NixOS. Otherwise the machine's. */
function findJava(runtime) {
  const bundled = runtime && path.join(runtime, "bin", javaName);
  if (bundled && spawnSync(bundled, ["-fullversion"], { stdio: "ignore" }).status === 0) {
    return bundled;
  }
  const folders = [process.env.JAVA_HOME && path.join(process.env.JAVA_HOME, "bin")]
    .concat((process.env.PATH || "").split(path.delimiter))
    .filter(Boolean);
  const found = folders.map((folder) => path.join(folder, javaName)).find(isProgram);
  const problem = bundled ? "its own Java does not start on this system, and no other was found." : "Java was not found.";
  return found || fail(`${problem} ${getJava}`);
}

function majorVersion(java) {
  // Reading the release file saves starting Java twice.
  const release = attempt(() => fs.readFileSync(path.join(fs.realpathSync(java), "..", "..", "release"), "utf8"));
  const stated =
    /^JAVA_VERSION="(.*)"/m.exec(release || "") ||
    / version "([^"]*)"/.exec(spawnSync(java, ["-version"], { encoding: "utf8" }).stderr || "") ||
    fail(`${java} does not run. ${getJava}`);
  const major = parseInt(stated[1].replace(/^1\./, ""), 10);
  return major >= 17 ? major : fail(`this needs Java 17 or later, but ${java} is Java ${stated[1]}. ${getJava}`);
}

/** docs/performance.md gives the reasons for these. */
function tuningFlags() {
  const flags = ["-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-XX:InitialRAMPercentage=5", "-XX:MaxRAMPercentage=60", "-Xlog:disable"];
  flags.push("-XX:C1MaxInlineSize=12", "-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0");
  const userFlags = ["ELM_FIX_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"].map((name) => process.env[name]);
  if (!/\+Use.*GC/.test(userFlags.join(" "))) {
    const forServer = ["-XX:+UseSerialGC", "-Xms128m", "-Xmn64m"];
    flags.push(...(process.argv[2] === "lsp" ? forServer : ["-XX:+UseParallelGC", "-Xmn64m", "-XX:MaxTenuringThreshold=1"]));
  }
  if (fs.existsSync("/sys/kernel/mm/transparent_hugepage")) {
    flags.push("-XX:+UseTransparentHugePages");
  }
  return flags;
}

/** A folder in the user's cache, since the installed copy may be read-only. It is new after any upgrade. */
function startupFolder(java, jar) {
  const identity = [jar, fs.realpathSync(java)].map((file) => [file, fs.statSync(file).size, fs.statSync(file).mtimeMs]);
  // Loading Node's crypto module would cost more than all the rest of this file.
  const hash = [...identity.join()].reduce((sum, letter) => (Math.imul(sum, 31) + letter.codePointAt(0)) >>> 0, 0);
  const home = process.env.XDG_CACHE_HOME || (windows && process.env.LOCALAPPDATA) || path.join(os.homedir(), ".cache");
  return path.resolve(home, "elm-fix", "startup", `npm-${hash}`);
}

/** Whether the cache is as it was made: a damaged one crashes Java. */
function isUntouched(cache) {
  return attempt(() => fs.statSync(cache).mtimeMs <= fs.statSync(`${cache}.made`).mtimeMs);
}

/** Each upgrade leaves a cache behind. One that is still in use is made again. */
function removeOldCaches(parent) {
  for (const name of fs.readdirSync(parent)) {
    const folder = path.join(parent, name);
    if (Date.now() - fs.statSync(folder).mtimeMs > monthInMs) {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  }
}

function train(java, jar, recordFlag, cache) {
  const draft = `${cache}.${process.pid}`;
  attempt(() => removeOldCaches(path.dirname(path.dirname(cache))));
  fs.mkdirSync(path.dirname(cache), { recursive: true });
  fs.accessSync(path.dirname(cache), fs.constants.W_OK);
  const flags = [...tuningFlags(), `${recordFlag}=${draft}`, "-cp", jar, "dev.elmfix.cli.Training"];
  if (spawnSync(java, flags, { stdio: "ignore", env: environment }).status !== 0) {
    fs.rmSync(draft, { force: true });
  }
  // If there is no cache, an empty file keeps us from trying each time.
  if (!fs.existsSync(draft)) {
    fs.writeFileSync(draft, "");
  }
  fs.rmSync(cache, { force: true });
  fs.renameSync(draft, cache);
  fs.writeFileSync(`${cache}.made`, "made\n");
}

function cacheFlags(java, major, jar) {
  const [record, use] =
    major >= 25 ? ["-XX:AOTCacheOutput", "-XX:AOTCache"] : ["-XX:ArchiveClassesAtExit", "-XX:SharedArchiveFile"];
  const cache = path.join(startupFolder(java, jar), `java-${major}`);
  if (!isUntouched(cache)) {
    train(java, jar, record, cache);
  }
  return fs.statSync(cache).size > 0 ? [`${use}=${cache}`] : [];
}

/** Runs the jar with this process's arguments. `runtime` is the folder of a bundled Java, or null. */
exports.launch = function (jar, runtime) {
  // Under the C locale Java cannot open a jar whose path is not ASCII.
  if (process.platform === "linux" && /[^ -~]/.test(jar)) {
    environment.LC_ALL = "C.UTF-8";
  }
  const java = findJava(runtime);
  const major = majorVersion(java);
  const flags = [
    ...tuningFlags(),
    ...(attempt(() => cacheFlags(java, major, jar)) || []),
    ...(process.env.ELM_FIX_JAVA_OPTS || "").split(/\s+/).filter(Boolean),
    `-Delmfix.terminals=${[1, 2].filter(isatty).join("")}`,
  ];
  const child = spawn(java, [...flags, "-cp", jar, "dev.elmfix.cli.Main", ...process.argv.slice(2)], { stdio: "inherit", env: environment });

  // Java must finish the file that it is writing before the shell gets its prompt back. On Windows
  // the console tells it of Ctrl-C, and kill would end it at once.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => windows || child.kill(signal));
  }
  child.on("error", () => fail(`${java} does not run. ${getJava}`));
  child.on("exit", (status) => process.exit(status === null ? 2 : status));
};
