import { reviewChange, scanFiles } from "./engine.js";

const KEY_RULES = { "undefined-keys": "undefined", "orphan-keys": "orphan" };

export const manifest = (...dependencies: string[]) => ({
  dependencies: Object.fromEntries(dependencies.map((name) => [name, "*"])),
});

/** `undefined ns:key`, `undefined? key` where it is only a warning, and `orphan key`, sorted. */
export function keyFindings(findings) {
  return findings
    .filter(({ rule }) => rule in KEY_RULES)
    .map(({ rule, severity, namespace, key }) => {
      const doubt = rule === "undefined-keys" && severity !== "error" ? "?" : "";
      return `${KEY_RULES[rule]}${doubt} ${namespace ? `${namespace}:` : ""}${key}`;
    })
    .sort();
}

export async function keysOf(files) {
  return keyFindings((await scanFiles(files)).diagnostics);
}

export async function keysIntroduced(files, changes) {
  return keyFindings((await reviewChange(files, changes)).introduced);
}

export async function notesOf(files) {
  return (await scanFiles(files)).notes.join("\n");
}

/** A source file's messages for those dotted keys. */
export function messages(...keys: string[]) {
  const root = {};
  for (const key of keys) {
    const parts = key.split(".");
    let group = root;
    for (const part of parts.slice(0, -1)) {
      group[part] ??= {};
      group = group[part];
    }
    group[parts.at(-1)] = "Some words";
  }
  return root;
}

/** A project that depends on a library, with one source file and the keys `pier.open`, `pier.shut` and `spare`. */
export const pierProject = (library: string, path: string, code: string) => ({
  "package.json": manifest(library),
  "locales/en.json": messages("pier.open", "pier.shut", "spare"),
  [`src/${path}`]: code,
});

/** The findings for code that uses both keys under `pier`, and asks for `pier.gone`. */
export const PIER_FINDINGS = ["orphan spare", "undefined pier.gone"];
