#!/usr/bin/env node
// The command of a copy that npm built from a git URL.
"use strict";
const path = require("path");

require("./launch.js").launch(path.join(__dirname, "..", "..", "..", "target", "elm-fix.jar"), null);
