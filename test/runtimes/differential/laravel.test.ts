/** Holds the Laravel runtime to Laravel's own translator, from Debian's `php-illuminate-translation`. */

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tryNumbers } from "../../../src/pairing/form-usage.js";
import { loadPluralRules } from "../../../src/pairing/plurals.js";
import { runtime } from "../../../src/runtimes/laravel/runtime.js";
import { readFile } from "../../support/documents.js";

const AUTOLOAD = "/usr/share/php/Illuminate/Translation/autoload.php";
const SAMPLES = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 400) };

/** Evaluates a PHP expression for each input, which it knows as `$it`. */
function inPhp(expression: string, inputs: unknown[]) {
  const code = `require '${AUTOLOAD}';
    $translator = new Illuminate\\Translation\\Translator(new Illuminate\\Translation\\ArrayLoader, 'en');
    echo json_encode(array_map(fn ($it) => ${expression}, json_decode(stream_get_contents(STDIN), true)));`;
  return JSON.parse(execFileSync("php", ["-r", code], { input: JSON.stringify(inputs), encoding: "utf8" }));
}

const joinedFrom = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((all) => all.join(""));

describe.skipIf(!existsSync(AUTOLOAD))("as in Laravel", () => {
  test("the same variables are filled in", () => {
    const pieces = joinedFrom(
      ":",
      " ",
      "s",
      "é",
      "_",
      ":name",
      ":Name",
      ":NAME",
      ":nAme",
      ":nameId",
      ":nameid",
      ":nom",
    );
    const texts = fc.sample(pieces, SAMPLES);
    const shown = inPhp("$translator->get($it, ['name' => '<1>', 'nameId' => '<2>'])", texts);
    const marks = { name: "<1>", nameid: "<2>" };
    const ours = texts.map((text) => {
      const { variables } = runtime.parse({ text }, { text: ":name :nameId" });
      return [text, variables.filter(({ isGuessed }) => !isGuessed).map(({ name }) => marks[name])];
    });
    expect(ours).toEqual(texts.map((text, index) => [text, shown[index].match(/<\d>/g) ?? []]));
  });

  test("each number gets the same form", () => {
    const languages = "ar be cs cy de fa fr ga he hi hr is ja lt lv mk mt pl pt ro ru sl tr uk zh".split(" ");
    const ranges = fc.shuffledSubarray(["", "", "", "", "{0}", "{1}", "[2,4]", "[5,*]", "[*,1]"], { minLength: 2 });
    const cases = fc.sample(fc.tuple(fc.constantFrom(...languages), ranges), SAMPLES).map(([locale, all]) => {
      const text = all.map((range, index) => `${range}${index}`).join("|");
      const [{ scheme, branches }] = runtime.parse({ text }).choices;
      const setting = { labels: branches.map(({ label }) => label), offset: 0, rules: loadPluralRules(locale) };
      const forms = [...tryNumbers(scheme.selector(setting), setting).formByNumber].filter(([n]) => n % 1 === 0);
      return { locale, text, numbers: forms.map(([n]) => n), forms: forms.map(([, form]) => String(form)) };
    });
    const choose = "$translator->getSelector()->choose($it['text'], $n, $it['locale'])";
    expect(cases.map(({ forms }) => forms)).toEqual(inPhp(`array_map(fn ($n) => ${choose}, $it['numbers'])`, cases));
  });

  test("a string has the same text", async () => {
    const body = joinedFrom(
      "a",
      "é",
      " ",
      "\\\\",
      "\\'",
      '\\"',
      "\\n",
      "\\$",
      "\\q",
      "\\x41",
      "\\101",
      "\\u{e9}",
      "\n",
    );
    const literal = fc.tuple(fc.constantFrom("'", '"'), body).map(([mark, text]) => mark + text + mark);
    const code = `return [${fc.sample(literal, SAMPLES).join(",")}];`;
    const { entries } = await readFile("a.php", `<?php ${code}`);
    expect(entries.map(({ text }) => text)).toEqual(inPhp("eval($it)", [code])[0]);
  });
});
