import { posix } from "node:path";
import {
  contentHash,
  type PluginContents,
  type PluginFile,
  type PluginManifest,
  readManifest,
  skillsOf,
} from "@flotilla/plugins";
import { decodeText } from "@flotilla/protocol";
import { PluginError } from "../errors.ts";
import { SKILL_NAME } from "./store.ts";

/** A plugin's files as they came, before any check. */
export interface Fetched extends PluginContents {
  /** What the server says that they are. */
  served?: { sha256?: string };
}

export interface Contents {
  name: string;
  version: string;
  sha256: string;
  runtimes: string[];
  rules: string;
  skills: string[];
}

/** What the plugin holds, once it agrees with every hash that is claimed for it. */
export function verify({ files, served }: Fetched, pinned: string | undefined): Contents {
  const manifest = readManifest(files);
  const { name, version, runtimes } = manifest;
  const sha256 = contentHash(files);
  const claims = Object.entries({
    "the pinned hash": pinned,
    "the server's hash": served?.sha256,
    "sha256 in plugin.yaml": manifest.sha256,
  }).filter((claim): claim is [string, string] => claim[1] !== undefined);
  if (served && claims.length === 0) throw new PluginError(`${name} came with no hash to check it by: pin one`);
  for (const [whose, claim] of claims) {
    if (claim.toLowerCase() === sha256) continue;
    throw new PluginError(`the content hash of ${name} is ${sha256}, but ${whose} is ${JSON.stringify(claim)}`);
  }
  const skills = skillsOf(files);
  const odd = skills.find((skill) => !SKILL_NAME.test(skill));
  if (odd) throw new PluginError(`the skill "${odd}" must be named in lowercase letters, digits and single hyphens`);
  return { name, version, sha256, runtimes, rules: rulesOf(files, manifest), skills };
}

/** The text of the files that the manifest lists, and then of the rest of `rules/*.md`. */
function rulesOf(files: PluginFile[], { rules, prompt_fragments }: PluginManifest): string {
  const byPath = new Map(files.map(({ path, content }) => [path, content]));
  const listed = [...rules, ...prompt_fragments].flatMap(
    (item) => [item, `rules/${item}`, `rules/${item}.md`].map(posix.normalize).find((path) => byPath.has(path)) ?? [],
  );
  const found = [...byPath.keys()].filter((path) => /^rules\/[^/]+\.md$/.test(path));
  found.sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  const texts = [...new Set([...listed, ...found])].map((path) => {
    try {
      return decodeText(byPath.get(path) ?? new Uint8Array())
        .replaceAll("\r\n", "\n")
        .replace(/^\n+|(?<!\n)\n+$/g, "");
    } catch {
      throw new PluginError(`${path} is not UTF-8 or UTF-16 text`);
    }
  });
  return texts.filter(Boolean).join("\n\n");
}
