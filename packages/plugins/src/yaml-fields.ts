import { decodeText } from "@flotilla/protocol";
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import { fault, type PluginFault } from "./faults.ts";
import type { PluginFile } from "./files.ts";

const MOST_ALIAS_USES = 100;

/** A file's text, whatever editor saved it. */
export function textOf({ path, content }: PluginFile, faults: PluginFault[]): string | undefined {
  try {
    return decodeText(content);
  } catch {
    faults.push(fault(path, undefined, "is not UTF-8 or UTF-16 text: save it as UTF-8"));
    return undefined;
  }
}

const isNothing = (node: unknown): boolean =>
  !node || (isScalar(node) && node.type === "PLAIN" && /^(?:|~|null)$/.test(String(node.value)));

/** The top-level fields of a YAML text. A value is read as it was typed, so `1.10` stays `1.10`. */
export class YamlFields {
  readonly document: Document.Parsed;
  /** False after a fault that leaves no fields to read. */
  readonly isReadable: boolean;
  readonly #lines = new LineCounter();
  readonly #fields = new Map<string, { key: unknown; value: unknown }>();
  readonly #file: string;
  readonly #faults: PluginFault[];

  constructor(file: string, text: string, faults: PluginFault[]) {
    this.#file = file;
    this.#faults = faults;
    // The parser's own search for repeated keys is quadratic.
    this.document = parseDocument(text, {
      schema: "failsafe",
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: "error",
      lineCounter: this.#lines,
    });
    this.isReadable = this.#read(text);
  }

  lineAt(offset: number): number {
    return Math.max(this.#lines.linePos(offset).line, 1);
  }

  lineOf(node: unknown): number {
    return this.lineAt((isNode(node) && node.range?.[0]) || 0);
  }

  lineOfField(name: string): number {
    return this.lineOf(this.#fields.get(name)?.key);
  }

  refuse(name: string, problem: string): undefined {
    this.#faults.push(fault(this.#file, this.lineOfField(name), `\`${name}\` ${problem}`));
  }

  text(name: string): string | undefined {
    const node = this.#valueOf(name);
    if (isNothing(node)) return undefined;
    return isScalar(node) ? String(node.value) : this.refuse(name, "must be text, not a list or a map");
  }

  requiredText(name: string): string | undefined {
    const node = this.#valueOf(name);
    const isBlank = isNothing(node) || (isScalar(node) && String(node.value).trim() === "");
    return isBlank ? this.refuse(name, "is required") : this.text(name);
  }

  list(name: string): { text: string; line: number }[] {
    const node = this.#valueOf(name);
    if (isNothing(node)) return [];
    const items = isSeq(node) ? node.items.map((item) => this.#resolve(item)) : undefined;
    if (items?.every(isScalar)) return items.map((item) => ({ text: String(item.value), line: this.lineOf(item) }));
    this.refuse(name, "must be a list of texts, such as [one, two]");
    return [];
  }

  checkMap(name: string): void {
    const node = this.#valueOf(name);
    if (!isNothing(node) && !isMap(node)) this.refuse(name, "must be a map of `key: value`");
  }

  #valueOf(name: string): unknown {
    return this.#resolve(this.#fields.get(name)?.value);
  }

  #resolve(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.document) : node;
  }

  #read(text: string): boolean {
    const refuse = (line: number, problem: string): false => {
      this.#faults.push(fault(this.#file, line, problem));
      return false;
    };
    const { errors, contents } = this.document;
    // The parser's own message can quote a value.
    if (errors[0]) {
      const kind = errors[0].code.toLowerCase().replaceAll("_", " ");
      const line = this.lineAt(Math.min(errors[0].pos[0], text.trimEnd().length));
      return refuse(line, `this is not valid YAML (${kind}): check the indentation, and quote text with punctuation`);
    }
    if (isNothing(contents)) return true;
    if (!isMap(contents)) return refuse(this.lineOf(contents), "must be fields, each written as `key: value`");
    const aliases: unknown[] = [];
    try {
      visit(this.document, { Alias: (_, alias) => void aliases.push(alias) });
      // Each alias costs a walk of the document. Other readers expand them, so a bomb is refused though we never do.
      if (aliases.length > MOST_ALIAS_USES) throw new RangeError();
      this.document.toJS({ maxAliasCount: MOST_ALIAS_USES, mapAsMap: true });
    } catch {
      return refuse(this.lineOf(aliases[0]), "its aliases (`*name`) lack an anchor, or expand too far");
    }
    for (const { key, value } of contents.items) {
      if (!isScalar(key)) continue;
      const name = String(key.value);
      if (this.#fields.has(name)) refuse(this.lineOf(key), `repeats the field of line ${this.lineOfField(name)}`);
      else this.#fields.set(name, { key, value });
    }
    return true;
  }
}
