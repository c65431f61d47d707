import type { Place } from "./faults.ts";

/** A value of a fleet's files that knows where it was written. Aliases and includes share trees, so none is changed. */
export type Tree = Text | List | Mapping | Broken;

/** Every scalar is kept as it was typed. Only its field decides whether it is a number. */
export interface Text {
  kind: "text";
  at: Place;
  text: string;
  /** Written with no quotes. */
  plain: boolean;
}

export interface List {
  kind: "list";
  at: Place;
  items: readonly Tree[];
}

export interface Mapping {
  kind: "mapping";
  at: Place;
  entries: ReadonlyMap<string, Entry>;
}

export interface Entry {
  /** Where the key is. */
  at: Place;
  value: Tree;
  /** The key in the file, where that is another: `cron` for `cron_expr`, `prompt_file` for `prompt`. */
  writtenAs?: string;
}

/** Stands where a fault has been reported, so that its consequences are not. */
export interface Broken {
  kind: "broken";
  at: Place;
}

export type Path = readonly (string | number)[];

export const textAt = (at: Place, text: string): Text => ({ kind: "text", at, text, plain: false });
export const nothingAt = (at: Place): Text => ({ kind: "text", at, text: "", plain: true });
export const brokenAt = (at: Place): Broken => ({ kind: "broken", at });

export const isNothing = (tree: Tree | undefined): boolean =>
  !tree || (tree.kind === "text" && tree.plain && /^(?:|~|null|Null|NULL)$/.test(tree.text));

/** The value as a list, of which a lone value is the only item. */
export const itemsOf = (tree: Tree | undefined): readonly Tree[] =>
  !tree || isNothing(tree) ? [] : tree.kind === "list" ? tree.items : [tree];

export interface Found {
  at: Place;
  /** The last key of the path, as the file spells it. */
  key?: string;
  broken: boolean;
}

/** Where a path leads. A key that is missing is placed at the start of what lacks it. */
export function locate(root: Tree, path: Path): Found {
  let [tree, at] = [root, root.at];
  let key: string | undefined;
  for (const [index, step] of path.entries()) {
    const entry = tree.kind === "mapping" ? tree.entries.get(String(step)) : undefined;
    const next = tree.kind === "list" ? tree.items[Number(step)] : entry?.value;
    if (!next) {
      const missing = path.slice(index).findLast((rest) => typeof rest === "string");
      return { at: tree.at, key: missing ?? key, broken: tree.kind === "broken" };
    }
    [tree, at] = [next, entry?.at ?? next.at];
    if (entry) key = entry.writtenAs ?? String(step);
  }
  return { at, key, broken: tree.kind === "broken" };
}
