import { expect, it } from "vitest";
import { fixPair, lines } from "../../support/fix.js";

it("TOML: edits go-i18n's tables", async () => {
  const table = (name, ...pairs) => lines(`[${name}]`, ...pairs);
  const paths = ["i18n/en.toml", "i18n/ja.toml"];
  const source = [
    table("a", 'other = "Hi {{ .Name }}"'),
    table("n", 'one = "One"', 'other = "{{ .Count }}"'),
    table("z", 'other = "Z"'),
  ];
  const japanese = (name, middle) =>
    [table("a", `other = '''\n{{ .${name} }}'''`), middle, table("z", 'other = "Z"')].join("\n");
  expect(await fixPair(paths, source.join("\n"), japanese("名前", table("x", 'other = "X"')))).toBe(
    japanese("Name", table("n", 'other = ""')),
  );
});
