// Says what GitHub would do with a workflow, using GitHub's own expression library.
//   node workflow.mjs jobs FILE CONTEXTS     for each `github` context in a JSON array, the jobs that run
//   node workflow.mjs script FILE WORLD      the outputs of its actions/github-script step
import { Evaluator, Lexer, Parser, data } from "@actions/expressions";
import { readFileSync } from "node:fs";
import { parse } from "yaml";

const [mode, file, input] = process.argv.slice(2);
const workflow = parse(readFileSync(file, "utf8"));
const defaultTypes = { pull_request: ["opened", "synchronize", "reopened"] };
const cancelled = { name: "cancelled", minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(false) };

function evaluate(expression, github) {
  const contexts = { github, matrix: { path: "apps/shop" }, needs: {} };
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), [cancelled]).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map([["cancelled", cancelled]])).evaluate().coerceString();
}

function interpolate(text, github) {
  return text.replace(/\$\{\{(.*?)\}\}/g, (_, expression) => evaluate(expression, github));
}

function jobs(github) {
  const types = workflow.on[github.event_name]?.types ?? defaultTypes[github.event_name];
  if (!(github.event_name in workflow.on) || (types && !types.includes(github.event.action))) return [];
  return Object.entries(workflow.jobs)
    .filter(([, job]) => job.steps.some((step) => step.uses?.startsWith("elm-fix/elm-fix@")))
    .filter(([, job]) => evaluate(`!!(${(job.if ?? "true").replace(/^\$\{\{|\}\}$/g, "")})`, github) === "true")
    .map(([id, job]) => ({ name: interpolate(job.name ?? id, github), group: interpolate(job.concurrency, github) }));
}

async function script({ context, pull, artifacts }) {
  const step = Object.values(workflow.jobs).flatMap((job) => job.steps).find((step) => step.with?.script);
  const outputs = {};
  const github = {
    paginate: (list, parameters) => list(parameters),
    rest: {
      pulls: { get: async () => ({ data: pull }) },
      actions: { listArtifactsForRepo: async ({ name }) => artifacts.filter((artifact) => artifact.name === name) },
    },
  };
  const core = { setOutput: (name, value) => (outputs[name] = value) };
  await new script.constructor("github", "context", "core", step.with.script)(github, context, core);
  return outputs;
}

console.log(JSON.stringify(mode === "jobs" ? JSON.parse(input).map(jobs) : await script(JSON.parse(input))));
