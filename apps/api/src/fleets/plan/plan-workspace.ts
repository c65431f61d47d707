import { limits, type WorkspaceStatus } from "@flotilla/protocol";
import type { ServerConfig } from "../../config.ts";
import { configText } from "../../files/config.ts";
import { checkAgentUrl, isPlaceholderUrl } from "../../registry/agent-address.ts";
import { tooManySecrets } from "../../secrets/write-secrets.ts";
import { checkWorkspaceAccess } from "../../workspaces/create-workspace.ts";
import { checkDelivery, deliveryFor, firstStatus } from "../../workspaces/new-workspaces.ts";
import type { Standing } from "../load-standing.ts";
import { CONFIG_FIELDS, DEFAULT_SETTINGS, SETTING_NAMES, type Settings, settingsOf } from "../settings.ts";
import { type FieldChange, type Plan, sameJson, type Target } from "./plan.ts";

const defined = <T extends object>(values: T): Partial<T> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;

/** Whether its template's defaults and files are due: the first time, and when it gets another. */
export const takesTemplate = ({ standing, template }: Target): boolean =>
  template !== undefined && standing?.template !== template.id;

function saidBy({ node }: Target, fallback: Settings): Partial<Settings> {
  const said: Partial<Settings> = defined(Object.fromEntries(SETTING_NAMES.map((name) => [name, node[name]])));
  if (node.external) said.runtime = "external";
  if (node.external === false) said.runtime ??= fallback.runtime;
  if (said.max_concurrent_tasks === 0) said.max_concurrent_tasks = 1;
  if (said.url !== undefined && isPlaceholderUrl(said.url)) said.url = "";
  return said;
}

/** What the node says holds. What it said last time and has dropped goes back to the default. The rest stays. */
function nextSettings(config: ServerConfig, plan: Plan, target: Target, current: Settings | undefined): Settings {
  const { tier, runtime, model } = target.template?.settings ?? {};
  const ofTemplate = defined({ tier, runtime, model });
  const fallback: Settings = { ...DEFAULT_SETTINGS, ...ofTemplate };
  const said = saidBy(target, fallback);
  target.declared.settings = SETTING_NAMES.filter((name) => name in said);
  const dropped = SETTING_NAMES.filter((name) => target.prior?.settings.includes(name) && !(name in said));
  const reset = Object.fromEntries(dropped.map((name) => [name, fallback[name]]));
  const next: Settings = { ...(current ?? fallback), ...reset, ...(takesTemplate(target) && ofTemplate), ...said };

  const { hide } = target;
  if (said.role)
    next.role = plan.settle(target, "role", said.role, current?.role ?? undefined, (role) => hide.text(role));
  next.url = plan.settle(target, "url", next.url, current?.url, (url) => hide.url(url));
  const changed = (...names: (keyof Settings)[]): boolean => names.some((name) => next[name] !== current?.[name]);
  if (!said.delivery_mode && (changed("url") || dropped.includes("delivery_mode")))
    next.delivery_mode = deliveryFor(next.url);
  if (!said.workspace_access && !next.workspace_dir) next.workspace_access = "none";

  if (changed("url")) checkAgentUrl(config, next.url);
  if (changed("url", "runtime", "delivery_mode")) checkDelivery(next.runtime, next.delivery_mode, next.url);
  checkWorkspaceAccess(next.workspace_access, next.workspace_dir);
  return next;
}

/** The same rule, key by key. */
function planConfig(plan: Plan, target: Target): FieldChange[] {
  const current = new Map(Object.entries(target.standing?.config ?? {}));
  const next = new Map(current);
  const fieldOf = (key: string): string => (CONFIG_FIELDS.some((field) => field === key) ? key : `config.${key}`);
  for (const key of target.prior?.configKeys ?? []) if (!target.config.has(key)) next.delete(key);
  for (const [key, value] of target.config)
    next.set(
      key,
      plan.settle(target, fieldOf(key), value, current.get(key), (held) => target.hide.value(key, held)),
    );
  target.declared.configKeys = [...target.config.keys()].sort();

  const changed = [...new Set([...current.keys(), ...next.keys()])].filter(
    (key) => !sameJson(current.get(key), next.get(key)),
  );
  if (changed.length > 0) plan.configs.push({ workspaceId: target.id, data: configText(Object.fromEntries(next)) });
  if (!target.standing) return [];
  const shown = (config: Map<string, unknown>, key: string): unknown => target.hide.value(key, config.get(key) ?? null);
  return changed.map((key) => ({ field: fieldOf(key), from: shown(current, key), to: shown(next, key) }));
}

/** People drag cards, so the file places one only when its own value is new. The canvas finds a free spot for 0,0. */
function nextPosition({ node, prior, standing, declared }: Target): { x: number; y: number } {
  declared.canvas = node.canvas;
  if (standing && sameJson(node.canvas, prior?.canvas)) return { x: standing.x, y: standing.y };
  return node.canvas ?? { x: 0, y: 0 };
}

/** Until an agent has been heard from, the status follows from the settings. After that it is the agent's to change. */
const nextStatus = ({ status, runtime, url }: Standing, next: Settings): WorkspaceStatus =>
  (status === "provisioning" || status === "awaiting_agent") && (runtime !== next.runtime || url !== next.url)
    ? firstStatus(next.runtime, next.url)
    : status;

function changedSettings({ hide }: Target, current: Settings, next: Settings): FieldChange[] {
  const shown = (settings: Settings, name: keyof Settings): unknown =>
    name === "url"
      ? hide.url(settings.url) || null
      : name === "role"
        ? hide.value(name, settings.role)
        : settings[name];
  return SETTING_NAMES.filter((name) => current[name] !== next[name]).map((name) => ({
    field: name,
    from: shown(current, name),
    to: shown(next, name),
  }));
}

/** Plans a workspace's row, model and config, and gives its settings. */
export function planWorkspace(
  config: ServerConfig,
  plan: Plan,
  target: Target,
  nameOf: (id: string) => string | undefined,
): Settings {
  const { id, node, standing, ancestors, declared, card } = target;
  const current = standing && settingsOf(standing);
  const settings = nextSettings(config, plan, target, current);
  const position = nextPosition(target);
  const inConfig = planConfig(plan, target);
  const planned = { id, name: node.name, parentId: declared.parentId, ancestors, ...position, settings, card };

  if (settings.model !== (current?.model ?? null)) {
    if (standing?.model === null && standing.secretCount >= limits.secretsPerScope) throw tooManySecrets();
    plan.models.push({ workspaceId: id, model: settings.model });
  }
  if (!standing || !current) {
    plan.created.push(planned);
    plan.note(target, { action: "create", kind: "workspace", name: node.name });
    return settings;
  }

  const fields: FieldChange[] = [];
  if (standing.name !== node.name) fields.push({ field: "name", from: standing.name, to: node.name });
  if (standing.parentId !== planned.parentId)
    fields.push({
      field: "parent",
      from: nameOf(standing.parentId ?? "") ?? null,
      to: target.parent?.node.name ?? null,
    });
  fields.push(...changedSettings(target, current, settings));
  if (standing.x !== position.x || standing.y !== position.y)
    fields.push({ field: "canvas", from: { x: standing.x, y: standing.y }, to: position });

  if (fields.length > 0) plan.updated.push({ ...planned, before: standing, status: nextStatus(standing, settings) });
  else if (!sameJson(standing.ancestors, ancestors)) plan.carried.push({ id, ancestors });
  fields.push(...inConfig);
  if (fields.length > 0) plan.note(target, { action: "update", kind: "workspace", name: node.name, fields });
  return settings;
}
