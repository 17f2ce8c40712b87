/** Holds the reading of Go's verbs to `fmt.Sprintf`. */

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scanPair } from "../../support/catalogs.js";

const PROGRAM = `package main

import (
	"bufio"
	"fmt"
	"os"
)

func main() {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		fmt.Println(fmt.Sprintf(lines.Text(), "Ann", 777, "Bob"))
	}
}`;
const SOURCE = "%s gave %d to %s";
const VALUES = ["Ann", "777", "Bob"];
const SOUND = ["%s", "%d", "%v", "%5d", "%-4s", "%[1]s", "%[2]d", "%[3]s", "%[1]v", "%[2]v", "%[3]q", "%4[2]d", "%%"];
const FAULTY = ["%[0]s", "%[4]s", "%[2]s", "%[1]d", "%[2]4d", "%2$d", "%[2d", "%[x]s", "%", "%f", "%S", "%.1f"];
const STARTS = [["%s", "%d", "%s"], ["%[3]s", "%[1]s", "%d"], ["%[2]d", "%s", "%[1]s"], []];

const verb = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...SOUND) },
  { weight: 1, arbitrary: fc.constantFrom(...FAULTY) },
);
const edit = fc.tuple(fc.nat(3), fc.nat(1), fc.array(verb, { maxLength: 1 }));
const translation = fc.tuple(fc.constantFrom(...STARTS), fc.array(edit, { maxLength: 3 })).map(([start, edits]) => {
  const verbs = [...start];
  for (const [at, removed, added] of edits) verbs.splice(at, removed, ...added);
  return ["Heute", ...verbs].join(" und ");
});

test.skipIf(spawnSync("go", ["version"]).error)(
  "there is an error exactly where `fmt` complains or a value is not shown",
  { timeout: 120_000 },
  async ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "go-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "format.go"), PROGRAM);
    const sample = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 3000) };
    const texts = [...new Set(fc.sample(translation, sample))];
    const input = texts.join("\n");
    const shown = execFileSync("go", ["run", "format.go"], { cwd: folder, input, encoding: "utf8" }).split("\n");
    const file = (textAt: (index: number) => string) =>
      Object.fromEntries(texts.map((_, index) => [`m${index}`, textAt(index)]));
    const { diagnostics } = await scanPair(
      "go",
      file(() => SOURCE),
      "de",
      file((index) => texts[index]),
    );
    const errors = new Set(diagnostics.flatMap(({ severity, key }) => (severity === "error" ? key : [])));
    const isBroken = (line: string) => line.includes("%!") || VALUES.some((value) => !line.includes(value));
    expect(texts.filter((_, index) => errors.has(`m${index}`) !== isBroken(shown[index]))).toEqual([]);
  },
);
