import { runAction } from "../app/action/run.js";

export function runActionCommand(): Promise<number> {
  return runAction({ env: process.env, print: (line) => console.log(line) });
}
