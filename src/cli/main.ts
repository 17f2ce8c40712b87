#!/usr/bin/env node
import { parseInvocation } from "./arguments.js";
import { COMMANDS } from "./commands.js";
import { print } from "./output.js";

async function main(args: string[]): Promise<number> {
  const { command, named, invocation } = parseInvocation(args, COMMANDS);
  if (invocation.flags.help) await (await import("./help.js")).printHelp(named);
  else if (invocation.flags.version) await print(`${(await import("./version.js")).VERSION}\n`);
  else {
    const code = await command.run(invocation);
    return command.exitsAtOnce ? process.exit(code) : code;
  }
  return 0;
}

async function fail(error: unknown): Promise<number> {
  console.error((await import("./failure.js")).describeFailure(error));
  return 2;
}

// Setting the exit code, rather than exiting, lets standard error drain and lets `serve` go on serving.
main(process.argv.slice(2))
  .catch(fail)
  .then((code) => {
    process.exitCode = code;
  });
