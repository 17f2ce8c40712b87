#!/usr/bin/env node
import { parseInvocation } from "./arguments.js";
import { COMMANDS } from "./commands.js";
import { print } from "./output.js";

async function main(args: string[]): Promise<number> {
  const { command, invocation } = parseInvocation(args, COMMANDS);
  if (invocation.flags.help) await print((await import("./help.js")).HELP);
  else if (invocation.flags.version) await print(`${(await import("./version.js")).VERSION}\n`);
  else return command.run(invocation);
  return 0;
}

// Setting the exit code, rather than exiting, lets a slow pipe drain and lets `serve` go on serving.
try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const { describeFailure } = await import("./failure.js");
  console.error(describeFailure(error));
  process.exitCode = 2;
}
