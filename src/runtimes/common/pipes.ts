import { type Content, content } from "../../model/message.js";
import type { PluralScheme } from "../../model/plural.js";

/** Forms that are picked by position, as `one | many` is, as one message. */
export function byPosition(forms: readonly Content[], scheme: PluralScheme, variable: string): Content {
  if (forms.length === 1) return forms[0] as Content;
  const branches = forms.map((form, index) => ({ label: String(index), content: form }));
  return content({ choices: [{ variable, isImplicit: true, scheme, branches }] });
}
