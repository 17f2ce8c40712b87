import { writeFileSync } from "node:fs";
import { jsonSchema } from "../src/config/schema.js";
import { VOCABULARY } from "../src/scan/config-text.js";

writeFileSync(
  new URL("../config.schema.json", import.meta.url),
  `${JSON.stringify(jsonSchema(VOCABULARY), null, 2)}\n`,
);
