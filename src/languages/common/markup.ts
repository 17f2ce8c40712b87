/** Splits a component into elements, text and code. */

export interface Slice {
  readonly text: string;
  readonly start: number;
}

export type Piece = Slice & { readonly type: "text" | "code" };

export interface Attribute {
  /** Empty for an attribute that is only code, such as `{...rest}`. */
  readonly name: string;
  readonly start: number;
  readonly value: readonly Piece[];
}

export interface Element {
  readonly type: "element";
  /** A block of the template language is an element too, whose one attribute holds its code. */
  readonly name: string;
  readonly start: number;
  readonly attributes: readonly Attribute[];
  readonly children: Markup[];
}

export type Markup = Element | Piece;

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RAW = /^(script|style)$/;

/** It is as lenient as a browser. A template language extends it with its own way of writing code. */
export abstract class MarkupReader {
  readonly comments: Slice[] = [];
  protected readonly text: string;
  protected at = 0;
  /** The character that starts code inside a tag, if the language has one. */
  protected readonly codeInTag: string = "";
  readonly #root: Element = { type: "element", name: "", start: 0, attributes: [], children: [] };
  readonly #open = [this.#root];

  constructor(text: string) {
    this.text = text;
  }

  /** Reads the code that starts here among the text, and says whether there was any. */
  protected abstract readCode(): boolean;

  /** Reads the code that starts here inside a tag. */
  protected readCodeInTag(): Piece | undefined {
    return undefined;
  }

  /** Whether what the element holds is no markup. */
  protected isRawText({ name }: Element, _isTopLevel: boolean): boolean {
    return RAW.test(name);
  }

  read(): Markup[] {
    while (this.at < this.text.length) {
      const start = this.at;
      if (this.take(/<!--/y)) this.comments.push(this.until("-->"));
      else if (this.take(/<\//y)) this.close(this.until(">").text.trim());
      else if (this.take(/<(?=[a-z])/iy)) this.#element(start);
      else if (!this.readCode()) this.add({ type: "text", start, text: this.take(/[\s\S][^<{]*/y) });
    }
    return this.#root.children;
  }

  #element(start: number): void {
    const name = this.take(/[^\s/>]+/y);
    const attributes: Attribute[] = [];
    let end = "";
    while (!end && this.at < this.text.length) {
      this.take(/\s+/y);
      end = this.take(/\/?>/y);
      if (!end) attributes.push(this.#attribute());
    }
    const element: Element = { type: "element", name, start, attributes, children: [] };
    this.add(element);
    if (end === "/>" || VOID.test(name)) return;
    if (this.isRawText(element, this.#open.length === 1)) {
      element.children.push({ type: "text", ...this.until(`</${name}`) });
      this.until(">");
    } else this.open(element);
  }

  #attribute(): Attribute {
    const start = this.at;
    const code = this.readCodeInTag();
    if (code) return { name: "", start, value: [code] };
    const name = this.take(/[\s\S][^\s=/>]*/y);
    return { name, start, value: this.take(/\s*=\s*/y) ? this.#attributeValue() : [] };
  }

  #attributeValue(): Piece[] {
    const quote = this.take(/["']/y);
    const stops = `${quote || "\\s>"}${this.codeInTag}`;
    const plain = new RegExp(quote ? `[^${stops}]+` : `(?:(?!/>)[^${stops}])+`, "y");
    const value: Piece[] = [];
    for (;;) {
      const start = this.at;
      const text = this.take(plain);
      const piece: Piece | undefined = text ? { type: "text", start, text } : this.readCodeInTag();
      if (!piece) break;
      value.push(piece);
    }
    this.at += quote.length;
    return value;
  }

  protected add(markup: Markup): void {
    this.#open.at(-1)?.children.push(markup);
  }

  protected open(element: Element): void {
    this.#open.push(element);
  }

  protected close(name: string): void {
    const at = this.#open.findLastIndex((element) => element.name === name);
    if (at > 0) this.#open.length = at;
  }

  protected take(sticky: RegExp): string {
    sticky.lastIndex = this.at;
    const taken = sticky.exec(this.text)?.[0] ?? "";
    this.at += taken.length;
    return taken;
  }

  protected until(end: string): Slice {
    const start = this.at;
    const found = this.text.indexOf(end, start);
    this.at = found === -1 ? this.text.length : found + end.length;
    return { start, text: this.text.slice(start, found === -1 ? undefined : found) };
  }
}

export function attributeText({ attributes }: Element, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value[0]?.text;
}

/** What an element such as `<script>` holds. */
export function rawText({ children: [content] }: Element): Slice {
  return content?.type === "text" ? content : { text: "", start: 0 };
}
