#!/usr/bin/env node
/** The package's binary. `scripts/bundle-cli.mjs` puts it beside the bundle that it runs. */

import { fileURLToPath } from "node:url";
import { compileLess } from "../parsers/compile-less.js";
import { runBundle } from "./bytecode.js";

// Under other flags Node cannot use the bytecode of its own modules, so those for the output are loaded first.
void process.stdout;
// The App runs for days, and so gains from all that the optimiser can do.
if (process.argv[2] !== "serve") compileLess();
runBundle(fileURLToPath(new URL("./main.js", import.meta.url)));
