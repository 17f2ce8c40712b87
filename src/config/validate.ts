import type { z } from "zod";
import { isGroup, memberOf, type Node } from "../model/tree.js";
import { nearest } from "../text/nearest.js";
import { quote } from "../text/quote.js";
import type { Config } from "./config.js";
import { configSchema, jsonSchema, type Vocabulary } from "./schema.js";
import { meansOn, toBoolean, toChoice, toNumber } from "./spellings.js";

export interface ConfigFault {
  readonly offset: number;
  readonly message: string;
  readonly remedy: string;
}

type Path = readonly PropertyKey[];

interface SchemaNode {
  readonly type?: string;
  readonly properties?: Readonly<Record<string, SchemaNode>>;
  readonly enum?: readonly string[];
  readonly default?: unknown;
  readonly items?: SchemaNode;
}

const QUOTE_PATTERNS = "Put a pattern that starts with `!` or `*`, or that has a backslash, in single quotes.";

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: "a list, such as `[a, b]`",
  object: "a group of `key: value` lines",
  boolean: "`true` or `false`",
  number: "a number",
  string: "a text",
};

/** Scalars are typed by what the schema wants, so that `no` can be Norwegian in one place and false in another. */
function toScalar(text: string, schema: SchemaNode | undefined): unknown {
  if (schema?.enum) return meansOn(text) ? schema.default : toChoice(text, schema.enum);
  if (schema?.type === "number") return toNumber(text);
  if (schema?.type === "boolean") return toBoolean(text);
  // One item needs no list. With a comma it may be meant as several, and so is refused.
  return schema?.items?.type === "string" && !text.includes(",") ? [text] : text;
}

function toValue(node: Node, schema: SchemaNode | undefined, faults: ConfigFault[]): unknown {
  if (node.kind === "null") return undefined;
  if (!isGroup(node)) return toScalar(node.text, schema);
  if (node.kind === "list") {
    // ESLint's `[warn]`.
    const [only, ...others] = node.members;
    if (schema?.enum && only && others.length === 0) return toValue(only.value, schema, faults);
    return node.members.map(({ value }) => toValue(value, schema?.items, faults));
  }
  const fields = new Map<string, unknown>();
  for (const { name, start, value } of node.members) {
    if (fields.has(name))
      faults.push({ offset: start, message: `${quote(name)} is written twice.`, remedy: "Merge the two." });
    fields.set(name, toValue(value, schema?.properties?.[name], faults));
  }
  return Object.fromEntries(fields);
}

/** The deepest member on a path that the file has. */
function offsetAt(root: Node, path: Path): number {
  let [node, offset] = [root, 0];
  for (const step of path) {
    const member = isGroup(node) ? node.members.findLast(({ name }) => name === String(step)) : undefined;
    if (!member) break;
    [node, offset] = [member.value, member.start];
  }
  return offset;
}

function writtenAt(root: Node, path: Path): string | undefined {
  const node = path.reduce<Node | undefined>(
    (outer, step) =>
      outer && (outer.kind === "list" ? outer.members[Number(step)]?.value : memberOf(outer, String(step))),
    root,
  );
  return node && !isGroup(node) ? node.text : undefined;
}

function didYouMean(written: string, valid: readonly string[], mostEdits = Number.POSITIVE_INFINITY): string {
  const meant = nearest(written, valid, mostEdits);
  return meant === undefined ? "" : ` Did you mean ${quote(meant)}?`;
}

function explain(issue: z.core.$ZodIssue, root: Node, schema: SchemaNode): ConfigFault[] {
  const { path } = issue;
  const name = path.length === 0 ? "The config" : quote(path.map(String).join("."));
  const offset = offsetAt(root, path);
  if (issue.code === "unrecognized_keys") {
    const group = path.reduce<SchemaNode | undefined>(
      (outer, step) => outer?.items ?? outer?.properties?.[String(step)],
      schema,
    );
    const valid = Object.keys(group?.properties ?? {});
    return issue.keys.map((key) => ({
      offset: offsetAt(root, [...path, key]),
      message: `${quote(key)} is not a known ${path.at(-1) === "rules" ? "rule" : "setting"}.${didYouMean(key, valid)}`,
      remedy: "Correct the name, or remove it.",
    }));
  }
  if (issue.code === "invalid_value") {
    const valid = issue.values.map(String);
    const written = writtenAt(root, path);
    const message = written
      ? `${name} cannot be ${quote(written)}.${didYouMean(written, valid, Math.floor(written.length / 2))}`
      : `${name} must be one word.`;
    return [{ offset, message, remedy: `Use one of ${valid.map((value) => quote(value)).join(", ")}.` }];
  }
  // YAML reads an item that starts with `!` as a tag, and leaves nothing of it.
  if (path.at(-2) === "paths" && !writtenAt(root, path))
    return [{ offset, message: `${name} is no path.`, remedy: QUOTE_PATTERNS }];
  const remedy = "Correct the value, or remove it to get the default.";
  return [{ offset, message: `${name} ${problem(issue, writtenAt(root, path))}.`, remedy }];
}

function problem(issue: z.core.$ZodIssue, written: string | undefined): string {
  if (issue.code === "invalid_type") return `must be ${TYPE_NAMES[issue.expected]}`;
  if (issue.code === "too_big" || issue.code === "too_small") return `is ${issue.message.replace("Too", "too")}`;
  return issue.code === "invalid_format" && written ? `${issue.message}, but is ${quote(written)}` : issue.message;
}

/**
 * `rule: true` asks for the rule as it comes. Among the project's rules that is the same as not naming it, since a
 * severity that is named also lifts the rule's mild findings. In an override it must be named, to undo an `off`.
 */
function withRuleDefaults(schema: SchemaNode, { rules }: Vocabulary): SchemaNode {
  const inOverride = schema.properties?.overrides?.items?.properties?.rules?.properties;
  for (const { id, severity } of rules) Object.assign(inOverride?.[id] ?? {}, { default: severity });
  return schema;
}

export type ValidatedConfig = { readonly config: Config } | { readonly faults: readonly ConfigFault[] };

export function validateConfig(root: Node, vocabulary: Vocabulary): ValidatedConfig {
  const schema = withRuleDefaults(jsonSchema(vocabulary), vocabulary);
  const faults: ConfigFault[] = [];
  const result = configSchema(vocabulary).safeParse(toValue(root, schema, faults) ?? {});
  if (result.success && faults.length === 0) return { config: result.data };
  const all = [...faults, ...(result.error?.issues.flatMap((issue) => explain(issue, root, schema)) ?? [])];
  return { faults: all.sort((one, other) => one.offset - other.offset) };
}
