import { expect, test } from "vitest";
import { keysOf } from "../../support/code.js";
import { brief, scanFiles } from "../../support/engine.js";

const project = (files: object) => ({
  "composer.json": { require: { "laravel/framework": "^12.0" } },
  "lang/en/pier.php": "<?php return ['gate' => ['open' => 'Open', 'shut' => 'Shut by :pilot'], 'spare' => 'Spare'];",
  "lang/en/validation.php": "<?php return ['required' => 'Fill :attribute in'];",
  ...files,
});

test.each([
  ["app/Pier.php", "<?php $this->translator->get('pier.gate'); $translator->choice('pier.gone', 2);"],
  ["app/Pier.php", "<?php __('/pier.gate'); __('pier.gone');"],
  ["app/Pier.php", "<?php new Gate()->show(__('pier.gate'), __('pier.gone'));"],
  [
    "app/Pier.php",
    "<?php __('pier.gate.open'); trans('pier.gate.shut', $crew); \\Lang::get('pier.gone'); // __('pier.spare')",
  ],
  [
    "app/Pier.php",
    '<?php __("pier.gate.{$state}"); trans_choice($a ? "pier.gone" : "Plain words.", 2); __("auth.failed"); __("shop::a.b");',
  ],
  [
    "resources/views/pier.blade.php",
    `{{ __('pier.gate.' . $state) }} {{-- @lang('pier.spare') --}} It's <x-a :b="__('pier.gone')" />`,
  ],
  ["resources/views/pier.blade.php", "@foreach(trans('pier.gate') as $a) <b>@lang('pier.gone')</b> @endforeach"],
])("%s: %s", async (path, code) => {
  expect(await keysOf(project({ [path]: code }))).toEqual(["orphan pier:spare", "undefined pier:gone"]);
});

test("values are held to the message, at their place in the file", async () => {
  const lines = ["['captain' => $a]", "['Pilot' => $a]", "compact('pilot')", "[...$crew]"].map(
    (values) => `é @lang('pier.gate.shut', ${values})`,
  );
  const { diagnostics } = await scanFiles(
    project({ "resources/views/a.blade.php": [...lines, `<x-a text="{{ __('pier.gate.shut') }}" />`].join("\n") }),
  );
  expect(brief(diagnostics, "missing-values")).toEqual(["error missing-values resources/views/a.blade.php:1:9"]);
});

test("a name with a hyphen is passed whole, and a part of an address need not be", async () => {
  const { diagnostics } = await scanFiles(
    project({
      "lang/en/sea.php": "<?php return ['due' => 'Due :due-date', 'map' => 'See https://charts.org/:area/tides'];",
      "app/A.php": "<?php __('sea.due', ['due-date' => $a]); __('sea.map');\n__('sea.due', ['date' => $a]);",
    }),
  );
  expect(brief(diagnostics, "missing-values")).toEqual([expect.stringContaining("app/A.php:2:")]);
});

test("a file that cannot be read whole hides no other file's keys", async () => {
  const files = {
    "lang/en/sea.php": "<?php return ['calm' => 'Calm', ...more()];",
    "app/A.php": "<?php __('sea.calm'); __('sea.rough'); __('pier.gate'); __('pier.spare'); __('pier.gone');",
  };
  expect(await keysOf(project(files))).toEqual(["undefined pier:gone"]);
});

test("a package's keys are checked where the repository has most of them, and none is an orphan", async () => {
  const keys = ["a", "b", "c", "d", "e"];
  const code = [...keys, "gone"].map((key) => `__('dock::berth.${key}');`).join("");
  const files = {
    "lang/en/berth.php": `<?php return [${[...keys, "f"].map((key) => `'${key}' => 'Text'`)}];`,
    "app/A.php": `<?php ${code} __('pier.gate'); __('shop::pier.spare'); __('shop::pier.cart');`,
  };
  expect(await keysOf(project(files))).toEqual(["undefined berth:gone"]);
});

test.each([
  ["Tide :high-water", ", ['high-water' => $a]", 0],
  ["Tide :high", ", ['highest' => $a]", 1],
  ["See https://example.com/:account/keys", "", 0],
  ["See https://example.com/:account/keys", ", ['id' => $a]", 1],
  ["Page 1/:total", "", 1],
])("%s with the values `%s` gives %i findings", async (text, values, count) => {
  const files = { "lang/en/sea.php": `<?php return ['a' => '${text}'];`, "app/A.php": `<?php __('sea.a'${values});` };
  expect(brief((await scanFiles(project(files))).diagnostics, "missing-values")).toHaveLength(count);
});

test("a script passes a value as the message spells it", async () => {
  const files = {
    "lang/en/sea.php": "<?php return ['a' => 'Tide :highWater', 'b' => 'B', 'c' => 'C', 'd' => 'D', 'e' => 'E'];",
    "app/A.php": "<?php __('sea.b');",
    "resources/js/a.js": `$t("sea.a", { highWater });\n$t("sea.a", { lowWater }); $t("sea.b"); $t("sea.c"); $t("sea.d"); $t("sea.e");`,
  };
  expect(brief((await scanFiles(project(files))).diagnostics, "missing-values")).toEqual([
    "error missing-values resources/js/a.js:2:4",
  ]);
});
