import { z } from "zod";
import { Id, JsonObject, line, orBlank, orDefault, requiredLine, Text, text } from "./fields.ts";
import { EnvRequirement, Fleet } from "./fleet.ts";
import { limits } from "./limits.ts";
import { workspaceFields } from "./workspaces.ts";

const { Name, Role, Tier } = workspaceFields;
const Files = z.record(z.string(), Text);

/** A starter fleet that comes with the server. */
export const OrgTemplate = z.object({
  dir: z.string(),
  name: z.string(),
  description: z.string(),
  workspaces: z.int().describe("How many it makes"),
  required_env: z.array(EnvRequirement),
  recommended_env: z.array(EnvRequirement),
});
export type OrgTemplate = z.infer<typeof OrgTemplate>;

export const ImportOrg = z.object({
  dir: orBlank(text(255)).describe("A `dir` from `GET /org/templates`"),
  template: orBlank(Fleet).describe("A fleet, in place of `dir`"),
  force: orDefault(z.boolean(), false).describe("Goes on although secrets of `required_env` are missing"),
});
export type ImportOrg = z.infer<typeof ImportOrg>;

export const OrgImported = z.object({
  org: z.string(),
  workspaces: z.array(z.object({ id: Id, name: z.string(), tier: z.int() })).describe("Parents first"),
  count: z.int(),
  warnings: z.array(z.string()).optional(),
});
export type OrgImported = z.infer<typeof OrgImported>;

/** Files and defaults for one workspace. */
export const WorkspaceTemplate = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  tier: z.int(),
  runtime: z.string(),
  model: z.string(),
  skills: z.array(z.string()),
  skill_count: z.int(),
});
export type WorkspaceTemplate = z.infer<typeof WorkspaceTemplate>;

export const ImportTemplate = z.object({
  name: Name,
  files: Files.refine((all) => Object.keys(all).length > 0, "is required")
    .refine(
      (all) => Object.keys(all).length <= limits.filesPerWrite,
      `must have at most ${limits.filesPerWrite} entries`,
    )
    .describe("Contents by path. `config.yaml` gives the defaults"),
});
export type ImportTemplate = z.infer<typeof ImportTemplate>;

const BundleFields = z.object({
  schema: orBlank(z.literal("1.0")),
  id: orBlank(Text).describe("Where it came from. An import makes a new one"),
  name: Name,
  description: orBlank(Role),
  tier: orBlank(Tier),
  runtime: orBlank(line(100)),
  model: orBlank(line(100)),
  system_prompt: orBlank(Text),
  skills: orBlank(
    z.array(
      z.object({ id: requiredLine(255), name: orBlank(Text), description: orBlank(Text), files: orBlank(Files) }),
    ),
  ).describe("Each is the folder `skills/<id>`"),
  tools: orBlank(z.array(z.unknown())).describe("Kept as `tools` in the config"),
  prompts: orBlank(Files).describe("Its other files, by path"),
  config: orBlank(JsonObject),
  agent_card: JsonObject.nullish(),
  author: orBlank(Text),
  version: orBlank(Text),
});

/** A workspace and all below it, to copy to another place. */
export interface Bundle extends z.infer<typeof BundleFields> {
  sub_workspaces?: Bundle[];
}

export const Bundle: z.ZodType<Bundle> = BundleFields.extend({
  get sub_workspaces() {
    return orBlank(z.array(Bundle));
  },
}).meta({ id: "Bundle" });

export interface BundleImported {
  workspace_id: string;
  name: string;
  status: "provisioning";
  children?: BundleImported[];
}

export const BundleImported: z.ZodType<BundleImported> = z
  .object({
    workspace_id: Id,
    name: z.string(),
    status: z.literal("provisioning"),
    get children() {
      return z.array(BundleImported).optional();
    },
  })
  .meta({ id: "BundleImported" });
