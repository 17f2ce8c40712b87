/** The project that the App's tests review. */

const en = { title: "Shop", hello: "Hello, {{name}}!" };
const de = { title: "Laden", hello: "Hallo, {{name}}!" };

export const SHOP = { "locales/en.json": en, "locales/de.json": de, "README.md": "A shop\n" };
export const germanHello = (hello: string) => ({ "locales/de.json": { ...de, hello } });
/** One error, on line 3, with no certain repair. */
export const BROKEN = germanHello("Hallo!");
export const MENDED = germanHello("Guten Tag, {{name}}!");

/** A catalog file of `count` messages that all read `text`, the first of them on line 2. */
export function messages(count: number, text: string) {
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`key${n}`, `${text} ${n}`]));
}

/** Each check run of a repository, oldest first, as its state and the places of its annotations. */
export function checkSummaries(repo): string[] {
  return repo.checkRuns.map(({ status, conclusion, annotations }) =>
    [conclusion ?? status, ...annotations.map(({ path, start_line }) => `${path}:${start_line}`)].join(" "),
  );
}
export const ONE_FAILURE = ["failure locales/de.json:3"];
