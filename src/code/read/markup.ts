/** Splits a Vue or Svelte component into elements, text and the code between braces. It is as lenient as a browser. */

export interface Slice {
  readonly text: string;
  readonly start: number;
}

export type Piece = Slice & { readonly type: "text" | "code" };

export interface Attribute {
  /** Empty for Svelte's `{name}` and `{...rest}`. */
  readonly name: string;
  readonly start: number;
  readonly value: readonly Piece[];
}

export interface Element {
  readonly type: "element";
  /** A Svelte block is an element named `#if` or `#each`, whose one attribute holds its code. */
  readonly name: string;
  readonly start: number;
  readonly attributes: readonly Attribute[];
  readonly children: Markup[];
}

export type Markup = Element | Piece;

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RAW = /^(script|style)$/;
const STRING_OR_BRACE = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[{}]/g;

export class MarkupReader {
  readonly comments: Slice[] = [];
  readonly #root: Element = { type: "element", name: "", start: 0, attributes: [], children: [] };
  readonly #open = [this.#root];
  readonly #text: string;
  readonly #isVue: boolean;
  #at = 0;

  constructor(text: string, dialect: "vue" | "svelte") {
    this.#text = text;
    this.#isVue = dialect === "vue";
  }

  read(): Markup[] {
    while (this.#at < this.#text.length) {
      const start = this.#at;
      if (this.#take(/<!--/y)) this.comments.push(this.#until("-->"));
      else if (this.#take(/<\//y)) this.#close(this.#until(">").text.trim());
      else if (this.#take(/<(?=[a-z])/iy)) this.#element(start);
      else if (this.#isVue && this.#take(/\{\{/y)) this.#add({ type: "code", ...this.#until("}}") });
      else if (!this.#isVue && this.#take(/\{/y)) this.#svelteTag();
      else this.#add({ type: "text", start, text: this.#take(/[\s\S][^<{]*/y) });
    }
    return this.#root.children;
  }

  #element(start: number): void {
    const name = this.#take(/[^\s/>]+/y);
    const attributes: Attribute[] = [];
    let end = "";
    while (!end && this.#at < this.#text.length) {
      this.#take(/\s+/y);
      end = this.#take(/\/?>/y);
      if (!end) attributes.push(this.#attribute());
    }
    const element: Element = { type: "element", name, start, attributes, children: [] };
    const isBlock = this.#isVue && this.#open.length === 1;
    const isMarkup = name === "template" && !attributes.some((a) => a.name === "lang" && a.value[0]?.text !== "html");
    this.#add(element);
    if (end === "/>" || VOID.test(name)) return;
    if (RAW.test(name) || (isBlock && !isMarkup)) {
      element.children.push({ type: "text", ...this.#until(`</${name}`) });
      this.#until(">");
    } else this.#open.push(element);
  }

  #attribute(): Attribute {
    const start = this.#at;
    if (!this.#isVue && this.#take(/\{/y)) return { name: "", start, value: [this.#braced()] };
    const name = this.#take(/[\s\S][^\s=/>]*/y);
    if (!this.#take(/\s*=\s*/y)) return { name, start, value: [] };
    const quote = this.#take(/["']/y);
    const stops = `${quote || "\\s>"}${this.#isVue ? "" : "{"}`;
    const plain = new RegExp(quote ? `[^${stops}]+` : `(?:(?!/>)[^${stops}])+`, "y");
    const value: Piece[] = [];
    for (;;) {
      const at = this.#at;
      const text = this.#take(plain);
      if (text) value.push({ type: "text", start: at, text });
      else if (!this.#isVue && this.#take(/\{/y)) value.push(this.#braced());
      else break;
    }
    this.#at += quote.length;
    return { name, start, value };
  }

  #svelteTag(): void {
    const start = this.#at;
    if (this.#take(/\/(?=[a-z]+\s*\})/y)) {
      this.#close(`#${this.#until("}").text.trim()}`);
      return;
    }
    const name = this.#take(/[#:@][a-z]+(\s+if\b)?/y);
    const code = this.#braced();
    if (!name) {
      this.#add(code);
      return;
    }
    const block: Element = { type: "element", name, start, attributes: [{ name, start, value: [code] }], children: [] };
    this.#add(block);
    if (name.startsWith("#")) this.#open.push(block);
  }

  /** The code up to the brace that closes the one just read. */
  #braced(): Piece {
    const start = this.#at;
    let depth = 1;
    STRING_OR_BRACE.lastIndex = start;
    while (depth > 0) {
      const token = STRING_OR_BRACE.exec(this.#text)?.[0];
      if (token === undefined) return { type: "code", ...this.#until("}") };
      if (token === "{") depth++;
      else if (token === "}") depth--;
    }
    this.#at = STRING_OR_BRACE.lastIndex;
    return { type: "code", start, text: this.#text.slice(start, this.#at - 1) };
  }

  #add(markup: Markup): void {
    this.#open.at(-1)?.children.push(markup);
  }

  #close(name: string): void {
    const at = this.#open.findLastIndex((element) => element.name === name);
    if (at > 0) this.#open.length = at;
  }

  #take(sticky: RegExp): string {
    sticky.lastIndex = this.#at;
    const taken = sticky.exec(this.#text)?.[0] ?? "";
    this.#at += taken.length;
    return taken;
  }

  #until(end: string): Slice {
    const start = this.#at;
    const found = this.#text.indexOf(end, start);
    this.#at = found === -1 ? this.#text.length : found + end.length;
    return { start, text: this.#text.slice(start, found === -1 ? undefined : found) };
  }
}
