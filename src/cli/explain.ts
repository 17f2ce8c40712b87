import { readFileSync } from "node:fs";
import { ruleAsText, rulesAsText } from "../report/terminal/manual.js";
import { RULES } from "../rules/index.js";
import type { Invocation } from "./arguments.js";
import { ruleNamed } from "./filter.js";
import { print, terminalWidth, wantsColour } from "./output.js";

export async function runExplain({ target }: Invocation): Promise<number> {
  const manual = readFileSync(new URL("../../docs/rules.md", import.meta.url), "utf8").replaceAll("\r\n", "\n");
  const terminal = { colour: wantsColour(), width: terminalWidth() };
  await print(
    target === undefined ? rulesAsText(RULES, manual, terminal) : ruleAsText(ruleNamed(target), manual, terminal),
  );
  return 0;
}
