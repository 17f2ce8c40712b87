import { describe, expect, it } from "vitest";
import { fixFiles, fixGerman, lines } from "../../support/fix.js";

const PRUNE = { prunes: true };
const ADD = { addsMissing: true };

describe("a repair keeps the way the value is written", () => {
  it.each([
    "a: Hallo %{NAME} # note\n",
    "a: 'It''s %{NAME}'\n",
    'a: "\\xDC \\"%{NAME}\\"\\\n  \\ x"\n',
    "a: Hallo\n  liebe %{NAME}\n\n  Ende\n",
    "a: |- # note\n  Hallo\n    %{NAME}\nb: B\n",
    "a: >\r\n  Hallo\r\n  %{NAME}\r\n",
    "a: 'Hallo\n%{NAME}'\n",
    "{ a: '%{NAME}' }\n",
    "a: &hello Hallo %{NAME}\nb: *hello\n",
  ])("%j", async (german) => {
    const source = german.includes("*") ? "a: Hi %{name}\nb: Hi %{name}\n" : "a: Hi %{name}\n";
    expect(await fixGerman("yml", source, german)).toBe(german.replace("NAME", "name"));
  });

  it.each([
    ["a: name} ist da\n", 'a: "%{name} ist da"\n'],
    ['a: name} ist "da", wie\'s\n', "a: '%{name} ist \"da\", wie''s'\n"],
  ])("unless it now needs quotes: %j", async (before, after) => {
    expect(await fixGerman("yml", "a: Hi %{name}\n", before)).toBe(after);
  });

  it("is left where an alias gives the text to a key that it would break", async () => {
    const files = {
      "locales/en.yml": lines("a: Hi %{name}", "b: Hi %{user}"),
      "locales/de.yml": lines("a: &hi Hallo %{user}", "b: *hi"),
    };
    expect(await fixFiles(files)).toMatchObject({ texts: {}, left: ["a: mayBeMeant"] });
  });
});

describe("pruning", () => {
  it.each([
    ["a: A\nx: X # gone\n", "a: A\n"],
    ["a: A\nx: X", "a: A"],
    ["x: |\n  one\n\n  two\na: A\n", "a: A\n"],
    ["a: A\n\ng:\n  # note\n  x:\n  l:\n  - k: K\n    m: M\n  - N\n", "a: A\n\n  # note\n"],
    ["a: A\n\nx: X\n\n# end\n", "a: A\n\n# end\n"],
    ["a: &t A\nx: *t\n", "a: &t A\n"],
    ["{ a: A, x: X }\n", "{ a: A }\n"],
  ])("%j", async (before, after) => {
    expect(await fixGerman("yml", "a: A\n", before, PRUNE)).toBe(after);
  });

  it("keeps an anchor that another key uses, and all that is in it", async () => {
    const german = lines("base: &base", "  t: T", "x: X", "g:", "  <<: *base");
    const files = { "locales/en.yml": lines("g:", "  t: T"), "locales/de.yml": german };
    expect(await fixFiles(files, PRUNE)).toMatchObject({
      texts: { "locales/de.yml": german.replace("x: X\n", "") },
      left: ["base.t: unsafe"],
    });
  });
});

describe("adding", () => {
  const SOURCE = lines("---", "en:", "  a: A", "  'no': N", "  g:", "    404: F");

  it.each([
    ["de:\n    'no': 'N' # note\n    a: A\n", "de:\n    'no': 'N' # note\n    g:\n        404: 'F'\n    a: A\n"],
    ["de:\n  g: {} # note\n  a: |\n    A\n", 'de:\n  g: # note\n    404: "F"\n  a: |\n    A\n  "no": "N"\n'],
    ["de:\n", 'de:\n  a: "A"\n  "no": "N"\n  g:\n    404: "F"\n'],
    ["# Later\n", '# Later\nde:\n  a: "A"\n  "no": "N"\n  g:\n    404: "F"\n'],
    ["de:\n  g:\n    404: F", 'de:\n  a: "A"\n  "no": "N"\n  g:\n    404: F'],
  ])("%j", async (before, after) => {
    expect(await fixGerman("yml", SOURCE, before, ADD)).toBe(after);
  });

  it("lists a go-i18n message as the others are, with the language's forms", async () => {
    const item = (id, ...translation) => lines(`- id: ${id}`, `  translation:${translation.join("\n    ")}`);
    const { texts } = await fixFiles(
      {
        "i18n/en.yaml": [
          item("a", ' "A"'),
          item("files", "", "one: One", "other: '{{ .Count }}'"),
          item("z", " Z"),
        ].join("\n"),
        "i18n/ja.yaml": [item("a", ' "A"'), item("z", " Z")].join("\n"),
      },
      ADD,
    );
    expect(texts["i18n/ja.yaml"]).toBe([item("a", ' "A"'), item("files", "", 'other: ""'), item("z", " Z")].join("\n"));
  });

  it("adds nothing to a group that other keys share", async () => {
    const files = {
      "locales/en.yml": lines("g:", "  a: A", "  b: B", "h:", "  a: A"),
      "locales/de.yml": lines("g: &g", "  a: A", "h: *g"),
    };
    expect(await fixFiles(files, ADD)).toMatchObject({ texts: {}, left: ["g.b: unsafe"] });
  });
});
