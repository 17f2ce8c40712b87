#!/usr/bin/env node
/** The package's binary. `scripts/bundle-cli.mjs` puts it beside the two files that it names. */

import { createRequire } from "node:module";
import { preload } from "./code-cache.js";

const load = createRequire(import.meta.url);
preload(load.resolve("./core.js"));
load("./main.js");
