import { orgs } from "@flotilla/db";
import { withDefaults } from "@flotilla/fleet/resolve";
import { type Fleet, FleetDefaults, type FleetNode, type FleetSchedule } from "@flotilla/protocol";
import { eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { SYSTEM_PROMPT_FILE } from "../files/file-path.ts";
import { settingsOf as scheduleSettingsOf } from "../schedules/settings.ts";
import { deliveryFor } from "../workspaces/new-workspaces.ts";
import { loadForExport } from "./load-for-export.ts";
import { groupBy, type HeldMemory, type Standing } from "./load-standing.ts";
import { sameJson } from "./plan/plan.ts";
import { isSpent } from "./plan/plan-schedules.ts";
import { orgSecretNames } from "./required-env.ts";
import { CONFIG_FIELDS, DEFAULT_SETTINGS, SETTING_NAMES, settingsOf } from "./settings.ts";

export const unlessEmpty = <T extends object>(value: T): T | undefined =>
  Object.keys(value).length > 0 ? value : undefined;

/** Its files under `/configs` without credentials, the system prompt apart. */
export function exportedFiles({ files, hide }: Standing): { systemPrompt?: string; others: Map<string, string> } {
  const others = new Map([...files].map(([path, content]) => [path, hide.file(path, content)]));
  const systemPrompt = others.get(SYSTEM_PROMPT_FILE) || undefined;
  if (systemPrompt) others.delete(SYSTEM_PROMPT_FILE);
  return { systemPrompt, others };
}

export const exportedConfig = ({ config, hide }: Standing): Map<string, unknown> =>
  new Map(
    Object.keys(config)
      .sort()
      .map((key) => [key, hide.value(key, config[key])]),
  );

/** A key becomes a field of the node if it would come back from there the same. */
function configFields(workspace: Standing): Partial<FleetNode> {
  const config = exportedConfig(workspace);
  const fields: Record<string, unknown> = {};
  for (const key of CONFIG_FIELDS) {
    const value = config.get(key);
    const read = withDefaults({ name: "", ...FleetDefaults.safeParse({ [key]: value }).data })[key];
    if (read !== undefined && sameJson(read, value) && config.delete(key)) fields[key] = value;
  }
  return { ...fields, config: unlessEmpty(Object.fromEntries(config)) };
}

/** Only what differs from the default, but always the tier, whose default depends on how a workspace is made. */
function settingFields(workspace: Standing): Partial<FleetNode> {
  const { hide, runtime, role, url } = workspace;
  const settings = { ...settingsOf(workspace), role: role ? hide.text(role) : null, url: hide.url(url) };
  const usual = { ...DEFAULT_SETTINGS, tier: undefined, runtime: "external", delivery_mode: deliveryFor(url) };
  const unusual = SETTING_NAMES.filter((name) => settings[name] !== usual[name]);
  return {
    ...(runtime === "external" && { external: true }),
    ...Object.fromEntries(unusual.map((name) => [name, settings[name]])),
  };
}

function schedulesOf({ schedules, declared, hide }: Standing): FleetSchedule[] {
  const recorded = new Map(declared?.schedules.map(({ id, key }) => [id, key]));
  const rows = schedules.filter((row) => row.madeBy === "admin" && (recorded.has(row.id) || !isSpent(row)));
  const keyOf = (row: (typeof rows)[number]): string => recorded.get(row.id) ?? row.routineId ?? row.name;
  const byKey = groupBy(rows, keyOf);
  return rows.map((row) => {
    const key = keyOf(row).trim() !== "" && byKey.get(keyOf(row))?.length === 1 ? keyOf(row) : row.id;
    const settings = scheduleSettingsOf(row);
    return {
      id: key === row.name ? undefined : key,
      name: settings.name || undefined,
      cron_expr: settings.cron_expr || undefined,
      interval_secs: settings.interval_secs ?? undefined,
      run_at: settings.run_at ?? undefined,
      timezone: settings.timezone === "UTC" ? undefined : settings.timezone,
      enabled: settings.enabled ? undefined : false,
      max_chain: settings.max_chain || undefined,
      prompt: hide.text(settings.prompt),
    };
  });
}

/** The workspace's own id stands in wherever its name would not lead an apply back to it. */
function nodeId(
  { id, name, parentId, fleet, declared }: Standing,
  exportedAs: string,
  hasNamesake: boolean,
): string | undefined {
  if (fleet === null) return hasNamesake ? id : undefined;
  if (fleet !== exportedAs) return id;
  const asRecorded = declared?.name === name && declared.parentId === parentId;
  return declared?.id ?? (hasNamesake || !asRecorded ? id : undefined);
}

const isGlobal = ({ scope }: HeldMemory): boolean => scope === "GLOBAL";

function nodesOf(all: Standing[], exportedAs: string): FleetNode[] {
  const teams = groupBy(all, ({ parentId }) => parentId);
  const under = (parentId: string | null): FleetNode[] => {
    const team = teams.get(parentId) ?? [];
    const byName = groupBy(team, ({ name }) => name);
    return team.map((workspace) => {
      const { id, name, x, y, hide } = workspace;
      const { systemPrompt, others } = exportedFiles(workspace);
      const own = workspace.memories.filter((memory) => !isGlobal(memory));
      return {
        id: nodeId(workspace, exportedAs, byName.get(name)?.length !== 1),
        name,
        ...settingFields(workspace),
        canvas: x === 0 && y === 0 ? undefined : { x, y },
        system_prompt: systemPrompt,
        ...configFields(workspace),
        files: unlessEmpty(Object.fromEntries(others)),
        initial_memories: unlessEmpty(own.map(({ content, scope }) => ({ content: hide.text(content), scope }))),
        schedules: unlessEmpty(schedulesOf(workspace)),
        children: unlessEmpty(under(id)),
      };
    });
  };
  return under(null);
}

/** The whole org as a fleet that changes nothing when it is applied here, and makes the same team anywhere else. */
export const exportFleet = (ctx: Ctx): Promise<Fleet> =>
  ctx.audited(async (tx) => {
    const all = await loadForExport(ctx, tx);
    const [org] = await tx.select({ name: orgs.name }).from(orgs).where(eq(orgs.id, ctx.orgId));
    const [only, ...others] = new Set(all.flatMap(({ fleet }) => fleet ?? []));
    const name = only !== undefined && others.length === 0 ? only : (org?.name ?? "Fleet");
    const globals = all.flatMap(({ memories, hide }) =>
      memories.filter(isGlobal).map(({ content }) => hide.text(content)),
    );
    return {
      name,
      required_env: unlessEmpty(await orgSecretNames(tx, ctx.orgId)),
      global_memories: unlessEmpty([...new Set(globals)].sort().map((content) => ({ content }))),
      workspaces: nodesOf(all, name),
    };
  });
