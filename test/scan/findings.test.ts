import { expect, test } from "vitest";
import { scanPair } from "../support/catalogs.js";

// Stored SARIF fingerprints hash `detail`, so these spellings can never change.
test.each([
  [
    "i18next",
    { m: "{{a}}" },
    { m: "{{b}}" },
    [
      { kind: "drops", name: "a" },
      { kind: "adds", name: "b" },
    ],
    "drops a\nadds b",
  ],
  ["i18next", { m: "<b>a</b>" }, { m: "<b>a" }, [{ kind: "unbalances", name: "b" }], "unbalances b"],
  ["i18next", { m: "a" }, { m: "$t(gone)" }, [{ kind: "unresolved", name: ":gone" }], ":gone"],
  ["i18next", { m: "a" }, { m: { n: "b" } }, [{ kind: "group" }], "group"],
  ["i18next", { m: "Text" }, {}, [], ""],
  ["icu", { m: "{a}" }, { m: "{a" }, [{ kind: "refused" }], ""],
  [
    "icu",
    { m: "{n, plural, one {#} other {#}}" },
    { m: "{n, plural, other {#}}" },
    [{ kind: "lacks", name: "one" }],
    "lacks one",
  ],
  ["vue-i18n", { m: "a" }, { m: "a | b" }, [{ kind: "bar" }], "bar"],
])(
  "in %s, %j as %j has typed faults and their stored spelling",
  async (syntax, source, translation, faults, detail) => {
    const { diagnostics } = await scanPair(syntax, source, "de", translation);
    expect(diagnostics.map((finding) => [finding.faults, finding.detail])).toEqual([[faults, detail]]);
  },
);
