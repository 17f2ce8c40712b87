/** What Better i18n's `i18n.config.ts` sets, as far as it is written out. This runs in the parsers' child process. */

import type { Node, ObjectExpression } from "oxc-parser";
import { branchesOf, forEachChild, keyName, stringOf, unwrap } from "../parsers/oxc/ast.js";
import { ParseError, parseCode } from "../parsers/oxc/parse.js";

export interface BetterI18nSettings {
  readonly project?: string;
  readonly defaultLocale?: string;
  /** A severity is absent where it is computed. */
  readonly rules: readonly (readonly [id: string, severity: string | undefined])[];
  /** It names files to scan or to leave out. */
  readonly selectsFiles: boolean;
}

const MOST_STEPS = 20;

/** The values of the module's variables and properties, by name. A setting may be either, and in any object. */
class Bindings {
  readonly #variables = new Map<string, Node>();
  readonly #all: (readonly [name: string | undefined, value: Node])[] = [];

  constructor(program: Node) {
    const visit = (node: Node): void => {
      if (node.type === "Property") this.#all.push([keyName(node.key, node.computed), node.value]);
      if (node.type === "VariableDeclarator" && node.id.type === "Identifier" && node.init) {
        this.#variables.set(node.id.name, node.init);
        this.#all.push([node.id.name, node.init]);
      }
      forEachChild(node, visit);
    };
    visit(program);
  }

  /** Of `process.env.PROJECT ?? "acme/shop"`, the last branch is the one that can be read. */
  resolve(node: Node): Node {
    let value = unwrap(node);
    for (let step = 0; step < MOST_STEPS; step++) {
      if (value.type === "Identifier") value = unwrap(this.#variables.get(value.name) ?? value);
      else if (value.type === "LogicalExpression") value = branchesOf(value).at(-1) ?? value;
    }
    return value;
  }

  valuesNamed(wanted: string): Node[] {
    return this.#all.flatMap(([name, value]) => (name === wanted ? this.resolve(value) : []));
  }

  text(name: string): string | undefined {
    return this.valuesNamed(name).map(stringOf).find(Boolean);
  }

  members(node: Node | undefined, seen = new Set<ObjectExpression>()): Map<string, Node> {
    if (node?.type !== "ObjectExpression" || seen.has(node)) return new Map();
    seen.add(node);
    return new Map(
      node.properties.flatMap((property): [string, Node][] => {
        if (property.type === "SpreadElement") return [...this.members(this.resolve(property.argument), seen)];
        const name = keyName(property.key, property.computed);
        return name === undefined ? [] : [[name, this.resolve(property.value)]];
      }),
    );
  }
}

function severityIn(node: Node): string | undefined {
  const value = node.type === "ArrayExpression" ? node.elements[0] : node;
  return value?.type === "Literal" ? String(value.value) : stringOf(value);
}

/** It gives nothing for a module with a syntax error. */
export function parse(text: string): BetterI18nSettings | undefined {
  try {
    const bindings = new Bindings(parseCode(text, "ts").program);
    const lint = bindings.members(bindings.valuesNamed("lint")[0]);
    const [workspace, slug] = [bindings.text("workspaceId"), bindings.text("projectSlug")];
    return {
      project: bindings.text("project") ?? bindings.text("projectId") ?? (workspace && slug && `${workspace}/${slug}`),
      defaultLocale: bindings.text("defaultLocale"),
      rules: [...bindings.members(lint.get("rules"))].map(([id, value]) => [id, severityIn(value)]),
      selectsFiles: lint.has("include") || lint.has("exclude"),
    };
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
