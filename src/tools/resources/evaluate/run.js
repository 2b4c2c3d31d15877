// usage: node run.js BEFORE.js AFTER.js JOBS
// Runs each job's module in both bundles on the same seeds. A line of JOBS is a module, a number
// of seeds, and flags. Prints a line for each: the module, how many runs could be compared, and
// for one that differs the kind, the inputs and both outcomes. Fields are set apart by tabs.
"use strict";
const fs = require("fs");
const { load } = require("./bundle.js");
const { show, isOutOfRange } = require("./show.js");

/** The kind of difference between two outcomes, if there is one. */
function difference(before, after, job) {
  if (before.failure) {
    if (!after.failure) return "LOST_CRASH";
    return before.phase === after.phase ? null : "MOVED";
  }
  if (after.failure) return after.failure.kind;
  if (show(before.results, false) !== show(after.results, false)) return "RESULT";
  if (job.floats && show(before.results, true) !== show(after.results, true)) return "SIGN_OF_ZERO";
  if (!job.logs) return null;
  if (logs(before, false) !== logs(after, false)) return "LOGS";
  return logs(before, true) === logs(after, true) ? null : "MOVED";
}

/** Elm promises no order for the definitions of a `let`, so logs are compared in sorted order. */
function logs(outcome, withPhase) {
  return outcome.logs
    .map((log) => `${log.tag}: ${show(log.value, false)}${withPhase ? ` (${log.phase})` : ""}`)
    .sort()
    .join(", ");
}

/** A fix may mend a run that fails by accident, and owes nothing to an Int that is none. */
function isComparable(before, after, job) {
  if (before.failure) return before.failure.isOnPurpose && before.phase !== "loading";
  return job.floats || !(isOutOfRange(before.results) || isOutOfRange(after.results));
}

function describe(outcome, job) {
  if (outcome.failure) return `${outcome.failure.text} while ${outcome.phase}`;
  const results = outcome.results.map((result) => show(result, job.floats)).join(", ") || "nothing";
  return job.logs && outcome.logs.length ? `${results}, and logs ${logs(outcome, true)}` : results;
}

function compare(job, runBefore, runAfter) {
  let compared = 0;
  let smallest = [];
  for (let seed = 0; seed < job.seeds; seed++) {
    const before = runBefore(job.module, seed);
    if (before.failure && before.failure.kind === "ENDLESS") break;
    const after = runAfter(job.module, seed);
    if (!isComparable(before, after, job)) continue;
    compared++;
    const kind = difference(before, after, job);
    if (kind) {
      const inputs = before.inputs.map((input) => show(input, true)).join(" | ");
      if (!smallest.length || inputs.length < smallest[1].length) {
        smallest = [kind, inputs, describe(before, job), describe(after, job)];
      }
      if (inputs.length < 60 || after.failure) break;
    }
  }
  return [job.module, compared, ...smallest.map((text) => (text.length > 240 ? text.slice(0, 240) + "..." : text))];
}

const [runBefore, runAfter] = process.argv.slice(2, 4).map(load);
for (const line of fs.readFileSync(process.argv[4], "utf8").split("\n").filter(Boolean)) {
  const [module, seeds, ...flags] = line.split("\t");
  const job = { module, seeds: Number(seeds), floats: flags.includes("floats"), logs: flags.includes("logs") };
  console.log(compare(job, runBefore, runAfter).join("\t"));
}
