import { posix } from "node:path";
import { runtimeKey } from "@flotilla/protocol";
import { checkSkills, skillAt } from "./check-skills.ts";
import { contentHash } from "./content-hash.ts";
import { fault, invalidPlugin, type PluginFault } from "./faults.ts";
import { MANIFEST, type PluginFile } from "./files.ts";
import { linesWithCredentials } from "./find-credentials.ts";
import { manifestOf, type PluginManifest, parseManifest } from "./manifest.ts";
import type { YamlFields } from "./yaml-fields.ts";

const KNOWN_RUNTIMES = ["claude_code", "deepagents", "langgraph", "crewai", "autogen", "openclaw"];
const ENV_FILE = /^\.env(?:\.(?!(?:example|sample|template)$).+)?$/i;

/** Where an item of each list may be. The first is the usual place. */
const PLACES = {
  skills: (name: string) => [`skills/${name}/SKILL.md`, `${name}/SKILL.md`],
  rules: (path: string) => [path, `rules/${path}`, `rules/${path}.md`],
  prompt_fragments: (path: string) => [path],
};

export interface Validation {
  /** Present when there are no faults. */
  manifest?: PluginManifest;
  faults: PluginFault[];
  warnings: PluginFault[];
}

/** The names of the skills that a plugin has, listed in its manifest or not. */
export const skillsOf = (files: readonly PluginFile[]): string[] =>
  files.flatMap(({ path }) => skillAt(path) ?? []).sort();

/** Finds all that is wrong in one run. No fault repeats a credential. */
export function validatePlugin(files: readonly PluginFile[]): Validation {
  const faults: PluginFault[] = [];
  const warnings: PluginFault[] = [];
  const paths = new Set(files.map(({ path }) => path));
  const parsed = parseManifest(files, faults);
  const manifest = parsed && manifestOf(parsed.fields);
  if (parsed && manifest) {
    const { fields } = parsed;
    for (const line of linesWithCredentials(parsed))
      faults.push(fault(MANIFEST, line, "this looks like a credential: keep it in the workspace's secrets"));
    checkListedFiles(fields, manifest, paths, faults);
    if (manifest.sha256?.length === 64 && manifest.sha256 !== contentHash(files))
      fields.refuse("sha256", "is not the hash of these files: run `flotilla plugin hash --write`");
    for (const runtime of manifest.runtimes.filter((each) => !KNOWN_RUNTIMES.includes(runtimeKey(each)))) {
      const problem = `the runtime ${runtime} is none of ${KNOWN_RUNTIMES.join(", ")}`;
      warnings.push(fault(MANIFEST, fields.lineOfField("runtimes"), problem));
    }
  }
  faults.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  checkSkills(files, faults);
  const skillFolders = new Set([...paths].flatMap((path) => /^skills\/[^/]+\//.exec(path)?.[0] ?? []));
  for (const folder of skillFolders)
    if (!paths.has(`${folder}SKILL.md`)) warnings.push(fault(folder, undefined, "has no SKILL.md, so it is no skill"));
  for (const path of paths) {
    if (ENV_FILE.test(posix.basename(path)))
      faults.push(fault(path, undefined, "would go to every agent that installs the plugin: move it out"));
  }
  return { manifest: faults.length === 0 ? manifest : undefined, faults, warnings };
}

/** `validatePlugin` that throws a `PluginError`. */
export function requireValid(files: readonly PluginFile[]): { manifest: PluginManifest; warnings: PluginFault[] } {
  const { manifest, faults, warnings } = validatePlugin(files);
  if (!manifest) throw invalidPlugin(faults);
  return { manifest, warnings };
}

function checkListedFiles(
  fields: YamlFields,
  manifest: PluginManifest,
  paths: Set<string>,
  faults: PluginFault[],
): void {
  for (const list of ["skills", "rules", "prompt_fragments"] as const) {
    // A list of the wrong shape has its fault already.
    if (manifest[list].length === 0) continue;
    for (const { text, line } of fields.list(list)) {
      const places = PLACES[list](text);
      if (text.split("/").includes("..") || !places.some((place) => paths.has(posix.normalize(place))))
        faults.push(fault(MANIFEST, line, `\`${list}\` lists ${places[0]}, which is not in the plugin`));
    }
  }
}
