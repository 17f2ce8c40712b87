/** The interface of a format: one way in which a locale file is written. */

import type { Reader } from "./document.js";
import type { Editor } from "./editor.js";
import type { Layout, PathParts } from "./layout.js";

/** Every format is loaded on every run, so it imports its reader and its editor only on demand. */
export interface Format {
  /** Its name in reports. */
  readonly id: string;
  /** Lower case, without the dot. The first is the usual one. */
  readonly extensions: readonly string[];
  /** For an extension that another format has too: found near the start of this format's files, and of no others. */
  readonly signature?: RegExp;
  /** The format holds nothing but translations, so that a file of it needs no other evidence. */
  readonly isDedicated?: boolean;
  /** Nearly all files of this format are code or settings, so that both their place and their contents must tell. */
  readonly isMostlyOther?: boolean;
  /** Its files are program code, which is kept in a folder named `i18n` as often as messages are. */
  readonly isCode?: boolean;
  /** The layouts that a file of this path may be in. Default: the common ones. */
  layouts?(path: PathParts): readonly Layout[];
  /** `en.yml` belongs to the same catalog as `devise.en.yml`. */
  readonly hasOptionalNamespace?: boolean;
  /** A file that names no locale, such as a `.pot`, is the source even beside an English file. */
  readonly prefersTemplate?: boolean;
  /** The extension of files that are always templates. */
  readonly templateExtension?: string;
  /** The names, without extension, that tools give the template of a catalog which has no namespaces. */
  readonly templateNames?: readonly string[];
  /** A file whose name gives no locale may state one in its text. */
  readonly statesLocale?: boolean;
  /**
   * Each translation holds its source text too. A `msgid` is what the code formats. A `source` may be a mere key, so
   * that the source locale's own text comes first.
   */
  readonly originals?: "msgid" | "source";
  /** Where the source locale has no text for a key, users see the key. */
  readonly fallsBackToKey?: boolean;
  /** A build tool adds new texts to its files, so that their translations can only come later. */
  readonly isExtracted?: boolean;
  /** One file is a whole catalog. */
  readonly holdsEveryLocale?: boolean;
  /** Its reader needs `ReadOptions.folder`. */
  readonly dependsOnFolder?: boolean;
  /** Its reader puts this flag on a text that lacks an escape, and its editor adds the escape whenever it rewrites one. */
  readonly missingEscapes?: { readonly flag: string; show(text: string): string };
  /** The encodings that can be read, but that its usual loader refuses. Each text completes "…, so ". */
  readonly refusedEncodings?: {
    /** What follows from UTF-16 or UTF-32. */
    readonly wide?: string;
    /** What follows from a byte-order mark before this UTF-8 text, if anything does. */
    byteOrderMark?(text: string): string | undefined;
  };
  loadReader(): Promise<{ reader: Reader }>;
  /** A format with no editor is checked, but never changed. */
  loadEditor?(): Promise<{ editor: Editor }>;
}
