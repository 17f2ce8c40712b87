import { writeFileSync } from "node:fs";
import { jsonSchema } from "../src/config/schema.js";

writeFileSync(new URL("../config.schema.json", import.meta.url), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
