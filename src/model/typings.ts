/** How a library is told a project's keys in TypeScript. A runtime lists its libraries in its `typings.ts`. */

import type { Entry } from "./document.js";
import type { LookupSettings } from "./library.js";

/** Messages by name, nested as they are in their files. */
export type MessageTree = Map<string, Entry | MessageTree>;

export interface TypingsInput {
  /** The source locale. The name is empty where the layout has no namespaces. */
  readonly namespaces: ReadonlyMap<string, MessageTree>;
  /** The package that the project imports, which is one of the writer's. */
  readonly packageName: string;
  /** The messages are in the syntax of the writer's own runtime, and not in one that an add-on gives the library. */
  readonly isOwnSyntax: boolean;
  readonly settings: LookupSettings;
  /** The keys that the code asks for, as far as they are written out. */
  readonly usedKeys: readonly string[];
  /** Some component has messages of its own, which are in no catalog. */
  readonly hasLocalMessages: boolean;
}

export interface Typings {
  /** The lines of a declaration file. Repository text is in it only as string literals. */
  readonly lines: readonly string[];
  /** What the types cannot check in this project. */
  readonly notes?: readonly string[];
}

export interface TypingsWriter {
  /** The packages that it writes for. The first is assumed where the project names none. */
  readonly packages: readonly [string, ...string[]];
  /** The `Library.id` of their calls. */
  readonly library: string;
  write(input: TypingsInput): Typings;
}
