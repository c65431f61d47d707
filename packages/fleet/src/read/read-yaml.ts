import { realpathSync, statSync } from "node:fs";
import { type Fault, FleetError } from "./faults.ts";
import { Folder } from "./folder.ts";
import { YamlLoader } from "./load-yaml.ts";
import { toJson } from "./to-json.ts";
import type { Tree } from "./tree.ts";

export { type Fault, formatFault } from "./faults.ts";
export { isNothing, locate, type Mapping, type Path, type Tree } from "./tree.ts";

/** Reads a YAML file in `root` that describes some other `subject`, with the care and the wording that fleets get. */
export function readYaml(root: string, file: string, subject: string): { tree: Tree; json: unknown } | Fault[] {
  const folder = new Folder(root, subject);
  const start = { file, line: 1 };
  try {
    const text = folder.read({ real: realpathSync(file), shown: file, stats: statSync(file) }, start);
    const tree = text === undefined ? undefined : new YamlLoader(folder).text(text, start);
    return tree && folder.faults.size === 0 ? { tree, json: toJson(tree, "", "free") } : folder.faults.sorted();
  } catch (error) {
    if (error instanceof FleetError) return [...error.faults];
    throw error;
  }
}
