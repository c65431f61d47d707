import { formatBytes, limits } from "@flotilla/protocol";
import { fault, type PluginFault } from "./faults.ts";
import type { PluginFile } from "./files.ts";
import { textOf, YamlFields } from "./yaml-fields.ts";

const MOST_CHARACTERS = { name: 64, description: 1024, compatibility: 500 };

/** The skill whose `SKILL.md` this is. */
export const skillAt = (path: string): string | undefined => /^skills\/([^/]+)\/SKILL\.md$/.exec(path)?.[1];

export function checkSkills(files: readonly PluginFile[], faults: PluginFault[]): void {
  let totalBytes = 0;
  for (const file of files) {
    const folder = skillAt(file.path);
    const frontMatter = folder && frontMatterOf(file, faults);
    if (!folder || !frontMatter) continue;
    totalBytes += Buffer.byteLength(frontMatter);
    if (totalBytes > limits.pluginFrontMatterBytes) {
      faults.push(
        fault(file.path, 1, `all skills' front matter is over ${formatBytes(limits.pluginFrontMatterBytes)}`),
      );
      return;
    }
    const fields = new YamlFields(file.path, frontMatter, faults);
    if (fields.isReadable) checkFields(fields, folder);
  }
}

/** With its opening `---`, so that its lines are the file's. */
function frontMatterOf(file: PluginFile, faults: PluginFault[]): string | undefined {
  const text = textOf(file, faults)?.slice(0, limits.pluginManifestBytes);
  if (text === undefined) return undefined;
  const opens = /^---[ \t]*\r?\n/.test(text);
  const end = text.search(/\n---[ \t]*(?:\r?\n|$)/);
  if (opens && end !== -1) return text.slice(0, end + 1);
  const problem = opens
    ? `its front matter needs a closing \`---\` line, within ${formatBytes(limits.pluginManifestBytes)}`
    : "must open with front matter: a `---` line, `name` and `description`, and another `---` line";
  faults.push(fault(file.path, 1, problem));
  return undefined;
}

function checkFields(fields: YamlFields, folder: string): void {
  const name = fields.requiredText("name");
  const values = { name, description: fields.requiredText("description"), compatibility: fields.text("compatibility") };
  for (const field of ["name", "description", "compatibility"] as const) {
    const most = MOST_CHARACTERS[field];
    if ([...(values[field] ?? "")].length > most) fields.refuse(field, `must be at most ${most} characters`);
  }
  if (name && !/^[a-z0-9]+(?:-[a-z0-9]+)*$/.test(name))
    fields.refuse("name", "must be lowercase letters and digits, with single hyphens between them");
  else if (name && name !== folder) fields.refuse("name", `must be that of its folder, ${folder}`);
  fields.text("license");
  fields.text("allowed-tools");
  fields.checkMap("metadata");
}
