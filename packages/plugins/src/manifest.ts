import { formatBytes, isPluginName, isPluginVersion, limits, PLUGIN_NAME_RULE } from "@flotilla/protocol";
import { fault, invalidPlugin, type PluginFault } from "./faults.ts";
import { MANIFEST, type PluginFile } from "./files.ts";
import { textOf, YamlFields } from "./yaml-fields.ts";

export interface PluginManifest {
  name: string;
  /** `0.0.0` when the file has none. */
  version: string;
  description: string;
  author: string;
  tags: string[];
  skills: string[];
  rules: string[];
  prompt_fragments: string[];
  /** None means all. */
  runtimes: string[];
  sha256?: string;
}

export interface ParsedManifest {
  text: string;
  fields: YamlFields;
}

export function parseManifest(files: readonly PluginFile[], faults: PluginFault[]): ParsedManifest | undefined {
  const file = files.find(({ path }) => path === MANIFEST);
  if (!file) {
    const nested = files.find(({ path }) => path.endsWith(`/${MANIFEST}`));
    faults.push(fault(MANIFEST, undefined, nested ? `must be at the top, not at ${nested.path}` : "is missing"));
    return undefined;
  }
  if (file.content.length > limits.pluginManifestBytes) {
    faults.push(fault(MANIFEST, undefined, `is over the limit of ${formatBytes(limits.pluginManifestBytes)}`));
    return undefined;
  }
  const text = textOf(file, faults);
  if (text === undefined) return undefined;
  const fields = new YamlFields(MANIFEST, text, faults);
  return fields.isReadable ? { text, fields } : undefined;
}

export function manifestOf(fields: YamlFields): PluginManifest {
  const list = (name: string): string[] => fields.list(name).map(({ text }) => text);
  const name = fields.requiredText("name");
  if (name !== undefined && !isPluginName(name)) fields.refuse("name", PLUGIN_NAME_RULE);
  const version = fields.text("version") || "0.0.0";
  if (!isPluginVersion(version))
    fields.refuse("version", "must be at most 64 letters, digits, `.`, `_`, `+` or `-`, such as 1.0.0");
  const sha256 = fields.text("sha256") || undefined;
  if (sha256 && !/^[0-9a-f]{64}$/.test(sha256)) fields.refuse("sha256", "must be 64 lowercase hexadecimal digits");
  return {
    name: name ?? "",
    version,
    description: fields.text("description") ?? "",
    author: fields.text("author") ?? "",
    tags: list("tags"),
    skills: list("skills"),
    rules: list("rules"),
    prompt_fragments: list("prompt_fragments"),
    runtimes: list("runtimes"),
    sha256,
  };
}

/** The fields of `plugin.yaml`, or a `PluginError`. `validatePlugin` also holds them against the other files. */
export function readManifest(files: readonly PluginFile[]): PluginManifest {
  const faults: PluginFault[] = [];
  const parsed = parseManifest(files, faults);
  const manifest = parsed && manifestOf(parsed.fields);
  if (!manifest || faults.length > 0) throw invalidPlugin(faults);
  return manifest;
}
