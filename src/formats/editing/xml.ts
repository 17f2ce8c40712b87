import type { Escaping } from "./escaping.js";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The content of an element, as all the formats that are written in XML have it. */
export const XML_TEXT: Escaping = {
  special: /&#?\w{1,12};|<!\[CDATA\[|\]\]>|<!--[\s\S]*?-->/g,
  read(written) {
    const [, hash, name = ""] = /^&(#)?(\w+);/.exec(written) ?? [];
    return hash ? String.fromCodePoint(Math.min(Number(`0${name}`) || 0, 0x10ffff)) : (ENTITIES[name] ?? "");
  },
  write: (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
};
