/** Holds the reading of composite formats to `String.Format` in Mono. */

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCompositeFormat } from "../../../src/runtimes/dotnet/composite-format.js";

const PROGRAM = `using System;
class Program {
  static void Main() {
    for (string line; (line = Console.ReadLine()) != null; ) {
      try { Console.WriteLine(String.Format(line, "<0>", "<1>")); }
      catch (FormatException) { Console.WriteLine("throws"); }
    }
  }
}`;
const PIECES = ["{", "}", "{0}", "{1}", "{2}", "{0", "{1", "{{", "}}", "0", " ", ",", ",-3", ":", ":N2", "x"];
/** .NET Framework and later versions disagree about a doubled brace after a format. */
const DISPUTED = /:[^{}]*(?:\{\{|\}\})/;

test.skipIf(spawnSync("mcs", ["--version"]).error)(
  "the same texts throw, and the rest show the same arguments",
  ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "dotnet-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "format.cs"), PROGRAM);
    execFileSync("mcs", ["format.cs"], { cwd: folder });
    const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }).map((all) => all.join(""));
    const texts = fc
      .sample(text, { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 3000) })
      .filter((it) => !DISPUTED.test(it));
    const shown = execFileSync("mono", ["format.exe"], {
      cwd: folder,
      input: texts.join("\n"),
      encoding: "utf8",
    }).split("\n");
    const ours = texts.map((it) => {
      const { refusal, variables } = parseCompositeFormat(it);
      const throws = refusal || variables.some(({ name }) => Number(name) > 1);
      return [it, throws ? ["throws"] : variables.map(({ name }) => `<${name}>`)];
    });
    expect(ours).toEqual(texts.map((it, index) => [it, shown[index].match(/<\d>|throws/g) ?? []]));
  },
);
