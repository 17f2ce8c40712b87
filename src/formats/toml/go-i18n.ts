/** The conventions of go-i18n, which Hugo uses and which most catalogs in TOML follow. */

import { type Group, isGroup, type Node } from "../../model/tree.js";

const FIELD = /^(?:zero|one|two|few|many|other|id|description|hash|leftDelim|rightDelim)$/i;
/** Matches `{{ .Name }}`, also as an argument, as in `{{ if .Name }}`. */
const TEMPLATE_FIELD = /\{\{(?:[^{}]{0,100}[ (])?\.[A-Za-z]/;

function isMessage(node: Node): boolean {
  const names = isGroup(node) ? node.members.map(({ name }) => name) : [];
  return names.some((name) => /^other$/i.test(name)) && names.every((name) => FIELD.test(name));
}

/** go-i18n ignores the case of a message's fields, so that `Other` is `other`. */
export function normalizeFieldNames(group: Group): Group {
  const hasFields = isMessage(group);
  const members = group.members.map((member) => ({
    ...member,
    name: hasFields ? member.name.toLowerCase().replace("delim", "Delim") : member.name,
    value: isGroup(member.value) ? normalizeFieldNames(member.value) : member.value,
  }));
  return { ...group, members };
}

export function isGoI18n(root: Group, text: string): boolean {
  if (TEMPLATE_FIELD.test(text)) return true;
  const tables = root.members.filter(({ value }) => isGroup(value));
  // With neither tables nor placeholders to go by, a TOML catalog is most likely Hugo's.
  if (tables.length === 0) return !/[{%]/.test(text);
  return tables.filter(({ value }) => isMessage(value)).length * 2 > tables.length;
}
