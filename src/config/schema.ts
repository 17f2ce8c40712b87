import { z } from "zod";
import type { RuleInfo } from "../model/finding.js";
import type { Format } from "../model/format.js";
import { DEFAULTS } from "./config.js";

const text = z.string().min(1).max(500);
const list = z.array(text).max(1000);
/** In double quotes, YAML makes a line break of the `\n` in `src\new`. */
const path = text.refine(
  (value) => !/[\p{Cc}\u2028\u2029]/u.test(value),
  "has a backslash in double quotes; use single ones",
);
const paths = z.array(path).max(1000);
const locale = z.string().regex(/^[\w@-]{2,40}$/, "must be a locale code, such as `en` or `pt-BR`");

const severity = z.enum(["error", "warning", "info", "off"]);

/** What a config can name. The layers that hold these come after this one, so they are passed in. */
export interface Vocabulary {
  readonly rules: readonly RuleInfo[];
  readonly runtimeIds: readonly string[];
  readonly formats: readonly Format[];
}

function catalogSchema({ formats, runtimeIds }: Vocabulary) {
  const formatFor = (path: string): Format | undefined =>
    formats.find(({ extensions }) => extensions.includes(path.slice(path.lastIndexOf(".") + 1).toLowerCase()));
  const extensions = formats.flatMap((format) => format.extensions);
  const pattern = path
    .overwrite((value) => value.replace(/\\+/g, "/"))
    .refine((value) => value.includes("{locale}") || formatFor(value)?.holdsEveryLocale, "must contain `{locale}`")
    .refine(
      (value) => formatFor(value) !== undefined,
      `must end in one of ${extensions.map((it) => `\`.${it}\``).join(", ")}`,
    )
    .refine(
      (value) => !/[{}]/.test(value.replace(/\{(?:locale|namespace|domain)\}/g, "")),
      "may hold no other variables than `{locale}` and `{namespace}`",
    )
    .refine(
      (value) => !/\{[^*]*\*|\*[^/]*\{/.test(value),
      "may have `*` only in the folders before its first variable; use `{namespace}` for a part that varies",
    );

  return z.strictObject({
    pattern: pattern.describe("Such as `public/locales/{locale}/{namespace}.json`."),
    syntax: z.enum(runtimeIds).optional().describe("Default: detected from the messages."),
    sourceLocale: locale.optional().describe("Default: the project's."),
  });
}

const remote = z
  .strictObject({
    url: text
      .regex(/^https?:\/\/\S+$/, "must be an `https://` address")
      .optional()
      .describe("Where a locale's messages are published, with `{locale}` for its code."),
    project: text
      .regex(/^\w[\w.-]*\/\w[\w.-]*$/, "must be `org/name`")
      .optional()
      .describe("A Better i18n project."),
  })
  .refine((value) => (value.url === undefined) !== (value.project === undefined), "needs either `url` or `project`");

export function configSchema(vocabulary: Vocabulary) {
  const rules = z.strictObject(
    Object.fromEntries(vocabulary.rules.map(({ id, help }) => [id, severity.optional().describe(help)])),
  );
  const override = z
    .strictObject({ locales: list.optional(), paths: paths.optional(), keys: list.optional(), rules })
    .refine((value) => value.locales ?? value.paths ?? value.keys, "needs `locales`, `paths` or `keys`");
  return z
    .strictObject({
      sourceLocale: locale
        .optional()
        .describe("Default: en, en-US, the msgids or template, else the first alphabetically."),
      catalogs: z.array(catalogSchema(vocabulary)).min(1).max(200).optional().describe("Replaces detection."),
      translations: z
        .enum(["auto", "inline", "later"])
        .default(DEFAULTS.translations)
        .describe("Whether translations come with a pull request, or later from a platform."),
      rules: rules.prefault({}).describe("A severity for each rule."),
      ignore: z
        .strictObject({
          paths: paths.default([]).describe("Patterns as in .gitignore."),
          keys: list.default([]).describe("`*` matches any run of characters."),
          locales: list.default([]),
          text: list.default([]).describe("Hardcoded text that needs no translation."),
        })
        .prefault({}),
      overrides: z
        .array(override)
        .max(200)
        .default([])
        .describe("Severities for some locales, paths or keys. Later ones win."),
      functions: list.default([]).describe("More functions that take a translation key."),
      remote: remote.optional().describe("Where the published translations are."),
      failOn: z.enum(["error", "warning", "score", "never"]).default(DEFAULTS.failOn).describe("What fails a review."),
      threshold: z.number().min(0).max(100).default(DEFAULTS.threshold).describe("The score that passes."),
      comment: z
        .enum(["auto", "always", "never"])
        .default(DEFAULTS.comment)
        .describe("When to comment on a pull request."),
      annotations: z.boolean().default(DEFAULTS.annotations).describe("Whether to annotate lines."),
      suggestions: z.boolean().default(DEFAULTS.suggestions).describe("Whether to post one-click repairs."),
    })
    .meta({ title: "i18n-doctor configuration" });
}

export function jsonSchema(vocabulary: Vocabulary): object {
  return z.toJSONSchema(configSchema(vocabulary), { io: "input", target: "draft-7" });
}
