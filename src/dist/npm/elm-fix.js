#!/usr/bin/env node
// The command of the npm package. It prefers this platform's package, which has its own Java.
"use strict";
const path = require("path");
const { launch } = require("../lib/launch.js");

function platformFolder() {
  try {
    const manifest = require.resolve(`@elm-fix/${process.platform}-${process.arch}/package.json`);
    // Another version may be within reach, in a workspace above this one.
    return require(manifest).version === require("../package.json").version ? path.dirname(manifest) : null;
  } catch {
    return null;
  }
}

const platform = platformFolder();
launch(
  path.join(platform || path.dirname(__dirname), "lib", "elm-fix.jar"),
  platform && path.join(platform, "runtime"),
);
