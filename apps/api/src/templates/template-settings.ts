import type { TemplateSettings } from "@flotilla/db";
import { explainIssue, fieldName, line, orBlank, Text, workspaceFields } from "@flotilla/protocol";
import { parseDocument } from "yaml";
import { z } from "zod";
import type { AppError } from "../errors.ts";
import { CONFIG_FILE } from "../files/file-path.ts";
import { whereYamlFails } from "../files/yaml-fault.ts";
import { invalidField } from "../http/validate.ts";

const Model = orBlank(line(100));

const ConfigFile = z.object({
  description: orBlank(Text),
  tier: orBlank(workspaceFields.Tier),
  runtime: orBlank(line(100)),
  model: Model,
  skills: orBlank(z.array(Text)),
  runtime_config: orBlank(z.object({ model: Model })),
});

const broken = (problem: string): AppError => invalidField("files", `has a ${CONFIG_FILE} ${problem}`);

function parse(yaml: string): unknown {
  // The check for repeated keys takes quadratic time.
  const document = parseDocument(yaml, { uniqueKeys: false, logLevel: "error" });
  const [fault] = document.errors;
  if (fault) throw broken(`that is not valid YAML ${whereYamlFails(fault)}`);
  try {
    return document.toJS() ?? {};
  } catch {
    throw broken("with an alias that is unknown or repeats too often");
  }
}

/** What a template's `config.yaml` says. If that lists no skills, they are the folders under `skills/`. */
export function templateSettings(files: Map<string, string>): TemplateSettings {
  const read = ConfigFile.safeParse(parse(files.get(CONFIG_FILE) ?? ""), { error: explainIssue });
  if (!read.success) {
    const [{ path, message }] = read.error.issues as [z.core.$ZodIssue];
    throw broken(path.length > 0 ? `whose ${fieldName(path)} ${message}` : "that is not a mapping of keys to values");
  }
  const { runtime_config, model, skills, ...rest } = read.data;
  const folders = new Set([...files.keys()].flatMap((path) => /^skills\/([^/]+)\//.exec(path)?.[1] ?? []));
  return { ...rest, model: model ?? runtime_config?.model, skills: skills ?? [...folders] };
}
