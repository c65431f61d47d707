import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Fleet } from "@flotilla/protocol";
import { type Finding, flattenFleet } from "../resolve/index.ts";
import { Assembler } from "./assemble.ts";
import { checkThoroughly } from "./check-thoroughly.ts";
import { type Fault, FleetError } from "./faults.ts";
import { Folder, type Item } from "./folder.ts";
import { YamlLoader } from "./load-yaml.ts";
import { toJson } from "./to-json.ts";
import { locate, type Path, type Tree } from "./tree.ts";

export interface FleetFiles {
  /** With every file that it names read in. */
  fleet: Fleet;
  warnings: Fault[];
  /** Places a server's refusal in the files. `field` is a path such as `fleet.workspaces[0].url`. */
  faultAt(field: string, message: string): Fault;
}

/**
 * Reads and checks an org.yaml, given as the file or its folder. A `FleetError` lists all that is wrong in the files.
 * @example const { fleet, warnings } = readFleet("templates/research-desk");
 */
export function readFleet(path: string): FleetFiles {
  const file = findOrgFile(path);
  const folder = new Folder(dirname(file.shown));
  const loader = new YamlLoader(folder);
  const start = { file: file.shown, line: 1 };
  const tree = new Assembler(loader).fleet(loader.file(file, start));
  if (tree.kind === "text" || tree.kind === "list") {
    folder.faults.add(tree.at, "this is no fleet: write `name: …`, then `workspaces:` and a list of them");
  }
  if (tree.kind !== "mapping") throw new FleetError(folder.faults.sorted());

  const { fleet, problems, warnings } = checkThoroughly(toJson(tree));
  for (const { problem, ...at } of problems.flatMap((each) => placed(tree, each))) folder.faults.add(at, problem);
  for (const { problem, ...at } of warnings.flatMap((each) => placed(tree, each))) folder.warnings.add(at, problem);
  if (!fleet || folder.faults.size > 0) throw new FleetError(folder.faults.sorted());

  // No server stores them, and they hold credentials.
  for (const { node } of flattenFleet(fleet)) delete node.channels;
  return {
    fleet,
    warnings: folder.warnings.sorted(),
    faultAt(field, message) {
      const { at, key } = locate(tree, parseField(field));
      return {
        ...at,
        problem: withPlaces(
          tree,
          message.replace(field, () => key ?? "the fleet"),
        ),
      };
    },
  };
}

function findOrgFile(path: string): Item {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`there is no ${path}: name an org.yaml, or the folder that holds one`);
  if (stats.isFile() && /\.md$/i.test(path)) throw new Error(`${path} is read as part of a fleet: name its org.yaml`);
  if (!stats.isDirectory()) return { real: realpathSync(path), shown: join(path), stats };
  const inside = ["org.yaml", "org.yml"].map((name) => join(path, name)).find(existsSync);
  if (!inside) throw new Error(`${path} has no org.yaml: name the fleet's file, or its folder`);
  return findOrgFile(inside);
}

function placed(tree: Tree, { path, problem }: Finding): Fault[] {
  const { at, key, broken } = locate(tree, path);
  if (broken) return [];
  const subject = typeof path.at(-1) === "number" ? `this item of ${key}` : (key ?? "the fleet");
  return [{ ...at, problem: `${subject} ${withPlaces(tree, problem)}` }];
}

const FIELD_IN_TEXT = /\b(?:fleet\.)?workspaces\[\d+\](?:\.(?:children|schedules)\[\d+\])*/g;

/** A message may name a second workspace or schedule by its path, which nobody can count out across files. */
const withPlaces = (tree: Tree, message: string): string =>
  message.replace(FIELD_IN_TEXT, (field) => {
    const { at } = locate(tree, parseField(field));
    return `the one at ${at.file}:${at.line}`;
  });

function parseField(field: string): Path {
  // The path of a file has dots of its own.
  const [, steps = field, file] = /^(.*?\.files)\.(.*)$/s.exec(field) ?? [];
  const path = steps.replace(/^fleet\b/, "").match(/[^.[\]]+/g) ?? [];
  return [...path.map((step) => (/^\d+$/.test(step) ? Number(step) : step)), ...(file ? [file] : [])];
}
