// Loads what the compiler made of many programs, so that each runs as if it were alone: its
// constants are computed when it first runs, and its crash or endless loop ends only that run.
"use strict";
const fs = require("fs");

const STEPS = 2000000;
const OWNER = /^(?:try \{\n\t)?(?:var|function) \$author\$project\$(P\d+)\$/;

class Failure {
  constructor(kind, text, isOnPurpose) {
    Object.assign(this, { kind, text, isOnPurpose });
  }
}

// These lines go inside the bundle, where the kernel's variables are in scope.
const HOOKS = `
$elm$core$Debug$log = F2(function (tag, value) { hooks.log(tag, value); return value; });
_Debug_todo = _Debug_todoCase = function () { return hooks.todo; };
var modByZero = F2(hooks.modByZero), step = hooks.step;
return {
  define: function (code) { return eval('(function () {' + code + '})')(); },
  start: function (main, seed) {
    _Scheduler_working = _Platform_effectsActive = false;
    _Scheduler_queue.length = _Platform_effectsQueue.length = 0;
    var app = main(_Json_succeed({ seed: seed }))(0)();
    if (app.ports && app.ports.poked) app.ports.poked.send(seed);
  }
};`;

/** Parts the bundle into the code that all share, and each program's own. */
function split(text) {
  const body = text.slice(text.indexOf("'use strict';"), text.lastIndexOf("_Platform_export({"));
  const shared = [];
  const programs = new Map();
  for (const statement of body.split(/\n(?=try \{\n|var |function )/)) {
    const owner = OWNER.exec(statement);
    if (owner) {
      programs.set(owner[1], (programs.get(owner[1]) || "") + statement + "\n");
    } else {
      shared.push(statement);
    }
  }
  return { shared: shared.join("\n"), programs };
}

/** Counts calls and turns of loops, and tells a `modBy 0` that is spelled out from an accident. */
function instrumented(code) {
  return code
    .replace(/(function \([\w$, ]*\) \{|while \(true\) \{)$/gm, "$1 step();")
    .replace(/\$elm\$core\$Basics\$modBy(?=,\s*0,|\(0\))/g, "modByZero");
}

/** A stable sort that hands the comparison its items in the opposite order to V8's, as is allowed. */
function mergeSort(compare) {
  if (this.length < 2) return this;
  const left = mergeSort.call(this.slice(0, this.length >> 1), compare);
  const right = mergeSort.call(this.slice(this.length >> 1), compare);
  for (let l = 0, r = 0; l + r < this.length; ) {
    const takesLeft = r === right.length || (l < left.length && compare(left[l], right[r]) <= 0);
    this[l + r] = takesLeft ? left[l++] : right[r++];
  }
  return this;
}

function failureOf(error) {
  if (error instanceof Failure) return error;
  if (error instanceof RangeError && /call stack/.test(error.message)) {
    return new Failure("OVERFLOW", "overflows the stack", false);
  }
  const message = String(error.message || error).split("\n")[0].replace(/\t/g, " ");
  return new Failure("CRASH", `crashes (${message})`, false);
}

/** Gives a function that runs a module on a seed. Its phases: loading, calling, running the result. */
function load(file) {
  const { shared, programs } = split(fs.readFileSync(file, "utf8"));
  let outcome;
  let steps;
  const hooks = {
    log(tag, value) {
      if (tag === "#input") outcome.inputs.unshift(value);
      else if (tag === "#result") outcome.results.push(value);
      else if (tag === "#returned") outcome.phase = "running the result";
      else if (outcome.phase !== "loading") outcome.logs.push({ tag, value, phase: outcome.phase });
    },
    todo() {
      throw new Failure("CRASH", "crashes in Debug.todo", true);
    },
    modByZero() {
      throw new Failure("CRASH", "crashes in modBy 0", true);
    },
    step() {
      if (++steps > STEPS) throw new Failure("ENDLESS", "does not return", false);
    },
  };
  const bundle = new Function("hooks", "console", shared + HOOKS)(hooks, { warn() {} });
  const nativeSort = Array.prototype.sort;
  const mains = new Map();
  return (module, seed) => {
    outcome = { phase: "loading", inputs: [], results: [], logs: [], failure: null };
    steps = 0;
    Array.prototype.sort = seed % 2 ? mergeSort : nativeSort;
    try {
      if (!mains.has(module)) {
        mains.clear();
        mains.set(module, bundle.define(`${instrumented(programs.get(module))} return $author$project$${module}$main;`));
      }
      outcome.phase = "calling";
      bundle.start(mains.get(module), seed);
    } catch (error) {
      outcome.failure = failureOf(error);
    }
    Array.prototype.sort = nativeSort;
    return outcome;
  };
}

module.exports = { load };
