// Elm values, as the compiler's development mode represents them, in Elm's notation. Unlike
// Debug.toString it can tell 0 from -0, and it looks inside JSON values and attributes.
"use strict";

function items(value) {
  const found = [];
  const inTree = (node) => {
    if (node.$ !== "RBNode_elm_builtin") return;
    inTree(node.d);
    found.push({ $: "#2", a: node.b, b: node.c });
    inTree(node.e);
  };
  const inArray = (node) => (node.$ === "Leaf" ? found.push(...node.a) : node.a.forEach(inArray));
  switch (value.$) {
    case "::":
    case "[]":
      for (let rest = value; rest.$ === "::"; rest = rest.b) found.push(rest.a);
      return ["", found];
    case "RBNode_elm_builtin":
    case "RBEmpty_elm_builtin":
      inTree(value);
      return ["Dict.fromList ", found];
    case "Set_elm_builtin":
      inTree(value.a);
      return ["Set.fromList ", found.map((entry) => entry.a)];
    case "Array_elm_builtin":
      value.c.forEach(inArray);
      return ["Array.fromList ", found.concat(value.d)];
    default:
      return Array.isArray(value) ? ["", value] : null;
  }
}

function show(value, signedZero) {
  const inner = (part) => show(part, signedZero);
  if (typeof value === "number") return signedZero && Object.is(value, -0) ? "-0" : String(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "<function>";
  if (value instanceof String) return `'${JSON.stringify(value).slice(1, -1)}'`;
  if (value === null || value === undefined) return "null";
  const container = items(value);
  if (container) return `${container[0]}[${container[1].map(inner).join(",")}]`;
  const { $: tag, ...fields } = value;
  const names = Object.keys(fields).sort();
  const parts = names.map((name) => inner(fields[name]));
  if (tag === undefined) return `{${names.map((name, index) => `${name}=${parts[index]}`).join(",")}}`;
  if (String(tag).startsWith("#")) return `(${parts.join(",")})`;
  return parts.length ? `(${[tag, ...parts].join(" ")})` : String(tag);
}

/** Whether a value holds a number that is too large for exact arithmetic on Ints. */
function isOutOfRange(value) {
  if (typeof value === "number") return !(Math.abs(value) <= Number.MAX_SAFE_INTEGER);
  if (typeof value !== "object" || value === null || value instanceof String) return false;
  const container = items(value);
  return (container ? container[1] : Object.values(value)).some(isOutOfRange);
}

module.exports = { show, isOutOfRange };
