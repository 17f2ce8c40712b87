import { localeFile, localeFolder, localeSuffix } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";
import type { PathMatch, PathParts } from "../../model/layout.js";

/** `Resources.de.resx`. In `Form_id.resx`, the ending is part of the name. */
function* cultureSuffix(path: PathParts): Iterable<PathMatch> {
  for (const match of localeSuffix(path)) if (match.rest.endsWith(".{locale}")) yield match;
}

/** `Strings/de/Resources.resw`. Elsewhere a folder such as `cs` or `IO` holds code, and is no language. */
function* cultureFolder(path: PathParts): Iterable<PathMatch> {
  for (const match of localeFolder(path)) {
    const parent = match.root.at(-1) ?? "";
    if (isLocaleFolder(parent) || /^resources$/i.test(parent) || match.token.includes("-")) yield match;
  }
}

export const resx: Format = {
  id: "resx",
  extensions: ["resx", "resw"],
  isDedicated: true,
  prefersTemplate: true,
  // ASP.NET Core's localizer needs no neutral file.
  fallsBackToKey: true,
  layouts: () => [cultureFolder, cultureSuffix, localeFile],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};
