import { type Alias, isAlias, isMap, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { type Cost, checkDepth } from "./budget.ts";
import type { Place } from "./faults.ts";
import type { Folder, Item } from "./folder.ts";
import { oddIndentProblem, parseYaml } from "./parse-yaml.ts";
import { brokenAt, type Entry, isNothing, itemsOf, nothingAt, type Tree, textAt } from "./tree.ts";

const INCLUDE = "!include";
const STANDARD_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq|timestamp|merge)$/;
const CURLY_QUOTED = /^[“”„‘’].*[“”‘’]$/s;
const TEXT_FILE = /\.(?:md|markdown|txt)$/i;

/** What an alias or an include stands for. It is `open` while it is being read, when using it would never end. */
type Reusable = { result: Tree; cost: Cost } | "open";

interface Source {
  placeOf(offset: number): Place;
  anchors: Map<string, Reusable>;
}

/** Turns YAML into trees, with aliases, merge keys and `!include` followed. */
export class YamlLoader {
  readonly #included = new Map<string, Reusable>();

  constructor(readonly folder: Folder) {}

  /** The tree of a whole file, which `at` asked for. */
  file(file: Item, at: Place, depth = 0): Tree {
    const known = this.#included.get(file.real);
    if (known === "open") return this.#fail(at, `${file.shown} ends up including itself: remove this ${INCLUDE}`);
    if (known) {
      this.folder.budget.spend(at, known.cost);
      return known.result;
    }
    return this.#keep(this.#included, file.real, () => {
      const text = this.folder.read(file, at);
      if (text === undefined) return brokenAt(at);
      const start = { file: file.shown, line: 1 };
      if (depth > 0 && TEXT_FILE.test(file.real)) {
        this.folder.budget.spend(at, { values: 1, characters: text.length });
        return textAt(start, text);
      }
      const tree = this.text(text, start, depth);
      return isNothing(tree)
        ? this.#fail(start, `the file is empty: ${depth > 0 ? EMPTY_INCLUDE : EMPTY_FLEET}`)
        : tree;
    });
  }

  text(text: string, start: Place, depth = 0): Tree {
    const parsed = parseYaml(text, start, this.folder.faults);
    if (!parsed) return brokenAt(start);
    return this.#node(parsed.contents, start, { placeOf: parsed.placeOf, anchors: new Map() }, depth);
  }

  #keep(kept: Map<string, Reusable>, name: string, make: () => Tree): Tree {
    kept.set(name, "open");
    const made = this.folder.budget.measure(make);
    kept.set(name, made);
    return made.result;
  }

  #node(node: ParsedNode | null, near: Place, source: Source, depth: number): Tree {
    if (!node) return nothingAt(near);
    const at = source.placeOf(node.range[0]);
    checkDepth(at, depth);
    if (isAlias(node)) return this.#alias(node, at, source);
    const make = (): Tree => this.#value(node, at, source, depth + 1);
    return node.anchor ? this.#keep(source.anchors, node.anchor, make) : make();
  }

  #alias({ source: name }: Alias, at: Place, { anchors }: Source): Tree {
    const anchor = anchors.get(name);
    if (anchor === "open") return this.#fail(at, `*${name} is used inside &${name} itself: move it out`);
    if (!anchor) return this.#fail(at, `*${name} has no &${name} above it in this file: add one, or quote it as text`);
    this.folder.budget.spend(at, anchor.cost);
    return anchor.result;
  }

  #value(node: Exclude<ParsedNode, Alias>, at: Place, source: Source, depth: number): Tree {
    this.folder.budget.spend(at, { values: 1, characters: isScalar(node) ? node.source.length : 0 });
    if (node.tag === INCLUDE) return this.#include(isScalar(node) ? node.source : "", at, depth);
    if (node.tag && !STANDARD_TAG.test(node.tag)) {
      const tag = node.tag.replace("tag:yaml.org,2002:", "!!");
      return this.#fail(
        at,
        `YAML reads ${tag} as a tag, and the only one is ${INCLUDE}: for text, write "${tag}" in quotes`,
      );
    }
    if (isMap(node)) return this.#mapping(node, at, source, depth);
    if (!isSeq(node)) return this.#scalar(node, at);
    const items = node.items.flatMap((item) => {
      const tree = this.#node(item, at, source, depth);
      return item.tag === INCLUDE ? itemsOf(tree) : [tree];
    });
    return { kind: "list", at, items };
  }

  #include(path: string, at: Place, depth: number): Tree {
    if (path.trim() === "") return this.#fail(at, `${INCLUDE} needs one path: write ${INCLUDE} team.yaml`);
    const file = this.folder.findFile(path, [this.folder.beside(at)], at);
    return file ? this.file(file, at, depth) : brokenAt(at);
  }

  #scalar({ source: text, type, tag, comment }: Scalar.Parsed, at: Place): Tree {
    const plain = type === "PLAIN" && !tag?.endsWith(":str");
    if (plain && CURLY_QUOTED.test(text)) {
      return this.#fail(
        at,
        'curly quotes would become part of the value: use straight ones ("…"), or put those around them',
      );
    }
    if (plain && text !== "" && /^\w/.test(comment ?? "")) {
      this.folder.warnings.add(at, "the value ends before the #, which starts a comment: to keep the rest, use quotes");
    }
    return { kind: "text", at, text, plain };
  }

  #mapping(node: YAMLMap.Parsed, at: Place, source: Source, depth: number): Tree {
    const entries = new Map<string, Entry>();
    const merged: Tree[] = [];
    for (const pair of node.items) {
      const key = this.#node(pair.key, at, source, depth);
      const keyAt = pair.key ? source.placeOf(pair.key.range[0]) : at;
      const value = this.#node(pair.value, keyAt, source, depth);
      if (key.kind === "broken") return key;
      if (key.kind !== "text") return this.#fail(keyAt, "a key must be text: if this is a value in braces, quote it");
      if (key.plain && /^\s/.test(key.text)) return this.#fail(keyAt, oddIndentProblem(key.text));

      const earlier = entries.get(key.text);
      if (key.plain && key.text === "<<") merged.push(value);
      else if (!earlier) entries.set(key.text, { at: keyAt, value });
      else
        this.#fail(
          keyAt,
          `${key.text} is already set on line ${earlier.at.line}: remove one, or start a new item with "- "`,
        );
    }

    // A mapping's own keys win over merged ones, and an earlier merge over a later.
    for (const base of merged.flatMap(itemsOf)) {
      if (base.kind === "broken") return base;
      if (base.kind !== "mapping")
        return this.#fail(at, "<< merges keys: give it the alias of a mapping, as in <<: *base");
      for (const [key, entry] of base.entries) if (!entries.has(key)) entries.set(key, entry);
    }
    return { kind: "mapping", at, entries };
  }

  #fail(at: Place, problem: string): Tree {
    this.folder.faults.add(at, problem);
    return brokenAt(at);
  }
}

const EMPTY_FLEET = "give it a `name` and a list of `workspaces`";
const EMPTY_INCLUDE = `fill it, write [] for an empty list, or remove its ${INCLUDE}`;
