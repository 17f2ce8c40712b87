import { marked } from "marked";
import { describe, expect, it } from "vitest";
import {
  buildAnnotations,
  hasSomethingToSay,
  renderBaseline,
  renderCheck,
  renderComment,
  renderFailure,
  renderSuggestion,
} from "../../src/report/github.js";
import {
  catalog,
  finding,
  HOSTILE,
  hostileFinding,
  links,
  many,
  reviewWith,
  scanWith,
  score,
} from "../support/reports.js";

const warning = finding({ severity: "warning", rule: "extra-keys", message: "`old` is not in the source." });
const settings = (fields) => ({ settings: { ...reviewWith([]).settings, ...fields } });
const opening = (review) => renderComment(review, links).split("\n").slice(0, 3).join("\n");
const WHERE = "[locales/de.json:4](https://github.test/acme/shop/blob/abc/locales/de.json#L4)";

function everythingPosted(review, scan) {
  const outputs = [renderCheck(review, links), renderBaseline(scan, links)];
  return [renderComment(review, links), ...outputs.flatMap(({ summary, text }) => [summary, text ?? ""])];
}

describe("the comment", () => {
  it("gives the verdict and the first step, and then the rest", () => {
    const review = reviewWith([finding(), warning], {
      fixed: [finding(), finding()],
      base: { score: score(94), catalogs: [catalog({ de: 100, fr: 96 })] },
      head: { score: score(91), catalogs: [catalog({ de: 100, fr: 98 })] },
    });
    expect(renderComment(review, links).split("\n\n")).toEqual([
      "### i18n: 1 new error, 1 warning · score 94 → 91 (−3)",
      `**The check fails.** Fix ${WHERE}. Put the variable back.`,
      `|  | Where | What |\n| --- | --- | --- |\n| ❌ | ${WHERE} | \`cart.hello\` drops \`{{name}}\`.<br><sub>placeholder-mismatch</sub> |`,
      "2 findings fixed · coverage: fr 96% → 98%, de 100%",
      "<details><summary>Warnings (1)</summary>",
      `|  | Where | What |\n| --- | --- | --- |\n| ⚠️ | ${WHERE} | \`old\` is not in the source.<br><sub>extra-keys</sub> |`,
      "</details>",
      "<sub>Translations are due with their source text (`translations: inline`), because the config says so.</sub>",
    ]);
  });

  it.each([
    ["nothing left", reviewWith([]), /no new problems · score 100 \(unchanged\)\n\n.*passes.* Nothing to do/],
    ["no relevant change", reviewWith([], { outcome: "irrelevant" }), /no relevant changes\n\n.*passes/],
    ["two errors", reviewWith([finding(), finding()]), /2 new errors .*\n\n.*fails.* Start with \[/],
    [
      "notices alone",
      reviewWith([finding({ severity: "info" })]),
      /no new problems .*\n\n.*passes.* The score is lower for findings that were there/,
    ],
    [
      "a change that leaves nothing to judge it by",
      reviewWith([finding({ severity: "info" })], { conclusion: "neutral" }),
      /no verdict .*\n\n.*neutral.* The notes say why/,
    ],
    ["warnings alone", reviewWith([warning]), /1 new warning .*\n\n.*passes.* Worth a look/],
    ["one line that breaks 40 locales", reviewWith([finding({ count: 40 })]), /40 new errors .*\n\n.*fails.* Fix \[/],
    [
      "failOn: warning",
      reviewWith([warning], { conclusion: "failure", ...settings({ failOn: "warning" }) }),
      /fails on warnings/,
    ],
    [
      "failOn: never",
      reviewWith([finding()], { conclusion: "success", ...settings({ failOn: "never" }) }),
      /passes despite errors/,
    ],
    [
      "failOn: score",
      reviewWith([finding()], {
        head: { score: score(60, { passed: false }), catalogs: [catalog()] },
        ...settings({ failOn: "score" }),
      }),
      /the score fell, and is under 70/,
    ],
    ["a first catalog", reviewWith([], { base: { score: score(100), catalogs: [] } }), /score 100\n/],
  ])("opens clearly with %s", (_, review, expected) => {
    expect(opening(review)).toMatch(expected);
  });

  it("tells of awaited keys and of a changed config in a line each", () => {
    const comment = renderComment(reviewWith([], { awaiting: many(9, (n) => `k${n}`), changesConfig: true }), links);
    expect(comment).toContain("- 9 new keys await translation: `k0`, `k1`, `k2`, `k3`, `k4`, `k5` and 3 more.\n");
    expect(comment).toContain("applies after the merge");
  });

  it("annotates an awaited key, but gives it no row", () => {
    const review = reviewWith([{ ...warning, isAwaiting: true, count: 40 }], { awaiting: ["bye"] });
    expect(opening(review)).toMatch(
      /^### i18n: 1 key awaits translation · .*passes.* lower until the new keys are translated/s,
    );
    expect(renderComment(review, links)).not.toContain("Where");
    expect(buildAnnotations(review)).toHaveLength(1);
  });

  it("never calls a neutral review a pass, and shows why it is neutral", () => {
    const comment = renderComment(reviewWith([], { conclusion: "neutral", notes: ["The config is invalid."] }), links);
    expect(comment).toMatch(/\*\*The check is neutral.*\n- The config is invalid\.$/s);
  });

  it("names only the locales that changed, the greatest loss first, where there are many", () => {
    const all = Object.fromEntries(many(30, (n) => [`l${n}`, 90]));
    const [base, head] = [all, { ...all, l7: 95, l9: 80, new: 10 }].map((side) => ({
      score: score(90),
      catalogs: [catalog(side)],
    }));
    expect(renderComment(reviewWith([], { base, head }), links)).toContain(
      "Coverage: l9 90% → 80%, l7 90% → 95%, new 10% (new)",
    );
  });

  it("is worth posting only for news", () => {
    const worth = [{}, { notes: ["Skipped."] }, { fixed: [finding()] }, { awaiting: ["a"] }, { changesConfig: true }];
    expect(worth.map((fields) => hasSomethingToSay(reviewWith([], fields)))).toEqual([false, false, true, true, true]);
    expect(hasSomethingToSay(reviewWith([warning]))).toBe(true);
  });
});

describe("a check run", () => {
  it("says how to point the App at the files", () => {
    const outputs = [
      renderCheck(reviewWith([], { outcome: "no-catalog", conclusion: "neutral" }), links),
      renderBaseline(scanWith([], { catalogs: [] }), links),
    ];
    for (const { title, summary } of outputs) {
      expect(title).toBe("No translation files found");
      expect(summary).toMatch(/\.i18n-doctor\.yml.*```yaml\ncatalogs:\n {2}- pattern: /s);
    }
  });

  it("annotates 200 lines and counts the rest", () => {
    const review = reviewWith(many(230, (n) => finding({ line: n + 1 })));
    expect(buildAnnotations(review)).toHaveLength(200);
    expect(renderCheck(review, links).summary).toContain("The first 200 are annotated; 30 more are not.");
    expect(buildAnnotations({ ...review, ...settings({ annotations: false }) })).toEqual([]);
  });

  it("gives an annotation its help and the repaired text", () => {
    expect(buildAnnotations(reviewWith([finding({ repairedText: "Hallo,\n{{name}}!" })]))).toEqual([
      {
        path: "locales/de.json",
        start_line: 4,
        end_line: 4,
        annotation_level: "failure",
        title: "placeholder-mismatch",
        message: "`cart.hello` drops `{{name}}`.\nPut the variable back.\nRepaired text: Hallo,\\n{{name}}!",
      },
    ]);
  });

  it("shows a baseline's catalogs, its worst locale first, and its top findings", () => {
    const scan = scanWith(
      many(8, () => finding()),
      { catalogs: [catalog({ de: 100, fr: 40 })] },
    );
    const { title, summary, text } = renderBaseline(scan, links);
    expect(title).toBe("Score 97 (A+) · 8 errors");
    expect(summary).toContain(
      "| `locales/{locale}.json` | en | i18next, because `package.json` depends on `i18next` | 100 | 2 | 70% |",
    );
    expect(summary).toMatch(/\| fr \|.* 40% \| 60 \|.*\n\| de \|/);
    expect(text).toMatch(/placeholder-mismatch: 8 errors.*…and 3 more\./s);
  });

  it("is titled with the cause of a failure, within GitHub's limit", () => {
    expect(renderFailure("GitHub is down.").title).toBe("Could not finish: GitHub is down.");
    expect(renderFailure("x".repeat(99_000)).title.length).toBeLessThanOrEqual(255);
  });
});

describe("whatever the repository holds", () => {
  it("text stays text", () => {
    const side = {
      score: score(90),
      catalogs: [catalog({ [HOSTILE]: 50 }, { pattern: HOSTILE, sourceLocale: HOSTILE })],
    };
    const shared = { notes: [HOSTILE], translations: { mode: "later", reason: HOSTILE } };
    const review = reviewWith([hostileFinding()], {
      ...shared,
      head: side,
      fixed: [hostileFinding()],
      awaiting: [HOSTILE],
    });
    const posted = everythingPosted(review, scanWith([hostileFinding()], { ...shared, ...side }));
    for (const markdown of [...posted, renderFailure(HOSTILE).summary]) {
      const html = marked.parse(markdown).replace(/<code>.*?<\/code>|<a href="https:\/\/github\.test[^"]*">/gs, "");
      expect(html).not.toMatch(/@someone|#12\b|<img|<a |<h1|<\/script|<strong>b/);
      expect(html.split("</details>").length).toBe(html.split("<details>").length);
    }
  });

  it("every text fits GitHub's limit, with its markup whole", () => {
    const long = (n) => `${"&語".repeat(3000)}${n}`;
    const findings = ["error", "warning", "info"].flatMap((severity) =>
      many(210, (n) =>
        finding({ severity, rule: `rule-${n % 20}`, filePath: long(n).slice(-300), message: long(n), help: long(n) }),
      ),
    );
    const side = { score: score(0), catalogs: many(210, (n) => catalog({ [long(n)]: 1 }, { pattern: long(n) })) };
    const notes = many(210, long);
    const review = reviewWith(findings, { head: side, fixed: findings, notes, awaiting: notes });
    for (const markdown of everythingPosted(review, scanWith(findings, { ...side, notes }))) {
      expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_000);
      expect(markdown.split("</details>").length).toBe(markdown.split("<details>").length);
    }
  });

  it.each(['  "a": "b",', "```\n@someone\n````", "~~~"])("a suggestion holds exactly %j", (replacement) => {
    const tokens = marked.lexer(renderSuggestion({ message: "```suggestion", replacement }));
    expect(tokens.map(({ type }) => type)).toEqual(["paragraph", "space", "code"]);
    expect(tokens[2]).toMatchObject({ lang: "suggestion", text: replacement });
  });
});

it("a change that first names a catalog is told that its config applies after the merge", () => {
  const review = reviewWith([], { outcome: "no-catalog", conclusion: "neutral", changesConfig: true });
  expect(hasSomethingToSay(review)).toBe(true);
  expect(renderComment(review, links)).toContain("applies after the merge");
  expect(renderComment(review, links)).not.toContain("catalogs:");
});
