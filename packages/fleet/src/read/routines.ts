import { basename, join } from "node:path";
import type { Place } from "./faults.ts";
import type { Folder, Item } from "./folder.ts";
import type { YamlLoader } from "./load-yaml.ts";
import { brokenAt, type Entry, isNothing, type Mapping, textAt } from "./tree.ts";

/** The name of a folder whose Markdown files are routines. */
export const ROUTINES = "routines";

const FENCE = /^---[ \t]*$/;
/** A line at the margin that is no field, list item or comment. */
const PROSE = /^(?![\s#-]|$|\S+ *:)/;
const SPELLINGS = { cron: "cron_expr", description: "name" };

export interface Routine {
  schedule: Mapping;
  /** Its `workspace`, which is no field of a schedule. */
  owner?: Entry;
}

export function routineFilesIn(folder: Folder, dir: Item, at: Place): Item[] {
  return folder
    .namesIn(dir, at)
    .filter((name) => !/^\.|^readme\.md$|~$/i.test(name))
    .flatMap((name) => {
      if (/\.md$/i.test(name)) return folder.open(join(dir.real, name), at) ?? [];
      const problem = `this is not read: a routine is a .md file directly in ${dir.shown}`;
      folder.warnings.add({ file: join(dir.shown, name), line: 1 }, problem);
      return [];
    });
}

/** Reads a Markdown file as a schedule: the front matter gives its fields, and the rest is its prompt. */
export function readRoutine(loader: YamlLoader, file: Item, namedAt: Place): Routine | undefined {
  const { folder } = loader;
  const atLine = (index: number): Place => ({ file: file.shown, line: index + 1 });
  const fail = (at: Place, problem: string): undefined => void folder.faults.add(at, problem);

  const lines = folder.read(file, namedAt)?.split("\n");
  if (!lines) return undefined;
  const opening = Math.max(lines.findIndex(isFilled), 0);
  const at = atLine(opening);
  if (!FENCE.test(lines[opening] ?? "")) {
    return fail(
      at,
      'a routine starts with front matter: add a line ---, then cron: "0 9 * * *" or run_at, then --- again',
    );
  }
  const closing = lines.findIndex((line, index) => index > opening && FENCE.test(line));
  if (closing < 0) return fail(at, "the front matter is never closed: add a line --- before the prompt");
  // Otherwise a rule further down in the prompt would be taken for the end of the front matter.
  const prose = lines.findIndex((line, index) => index > opening && index < closing && PROSE.test(line));
  if (prose >= 0)
    return fail(atLine(prose), "this is no `key: value`: if the prompt starts here, add a line --- above it");

  const fields = loader.text(lines.slice(opening + 1, closing).join("\n"), atLine(opening + 1));
  if (fields.kind === "broken") return undefined;
  if (fields.kind !== "mapping") return fail(at, 'the front matter has no fields: add one, such as cron: "0 9 * * *"');

  const entries = new Map(fields.entries);
  for (const [writtenAs, key] of Object.entries(SPELLINGS)) {
    const entry = entries.get(writtenAs);
    entries.delete(writtenAs);
    if (entry && !entries.has(key)) entries.set(key, { ...entry, writtenAs });
    else if (entry && writtenAs === "cron") fail(entry.at, "cron and cron_expr are the same field: remove one");
  }
  if (!entries.has("id")) entries.set("id", { at, value: textAt(at, basename(file.real).replace(/\.md$/i, "")) });
  const owner = entries.get("workspace");
  entries.delete("workspace");

  const stray = entries.get("prompt");
  if (stray) fail(stray.at, "the prompt of a routine is its body: move this text below the closing ---");
  const prompt = lines
    .slice(closing + 1)
    .join("\n")
    .trim();
  const bodyAt = atLine(
    Math.max(
      lines.findIndex((line, index) => index > closing && isFilled(line)),
      closing,
    ),
  );
  if (prompt === "" && !stray) fail(bodyAt, "the routine has no prompt: write it below this ---");
  folder.budget.spend(bodyAt, { values: 1, characters: prompt.length });
  entries.set("prompt", { at: bodyAt, value: prompt === "" ? brokenAt(bodyAt) : textAt(bodyAt, prompt) });

  return { schedule: { kind: "mapping", at, entries }, owner: isNothing(owner?.value) ? undefined : owner };
}

const isFilled = (line: string): boolean => line.trim() !== "";
