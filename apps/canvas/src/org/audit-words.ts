import type { AuditEntry } from "@flotilla/protocol";

export interface Names {
  agent(id: string): string | undefined;
  /** By a token's prefix or id. */
  token(key: string): string | undefined;
  /** Of a schedule or a webhook, by its id. */
  item?(id: string): string | undefined;
}

type Facts = { agent: string; detail: (name: string) => string; entry: AuditEntry; names: Names };

const FIELD_WORDS: Record<string, string> = { parent_id: "team", x: "position", y: "position" };

function lastSegment(path: string): string {
  const segment = path.slice(path.lastIndexOf("/") + 1);
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function changed({ agent, detail }: Facts): string {
  const fields = detail("fields").split(", ").filter(Boolean);
  const words = new Set(fields.map((field) => FIELD_WORDS[field] ?? field.replaceAll("_", " ")));
  return words.size > 0 ? `changed the ${new Intl.ListFormat("en").format(words)} of ${agent}` : `changed ${agent}`;
}

function applied({ detail }: Facts): string {
  const counts = ["created", "updated", "removed"].flatMap((verb) =>
    Number(detail(verb)) ? `${detail(verb)} ${verb}` : [],
  );
  return `applied the fleet ${detail("fleet")}${counts.length > 0 ? `: ${counts.join(", ")}` : ""}`;
}

const messaged = ({ agent }: Facts): string => `sent a message to ${agent}`;

/** The schedule, webhook or tool server that an entry is about. */
function itemIdOf({ details, path }: AuditEntry): string | undefined {
  const id =
    details.schedule_id ??
    details.webhook_id ??
    details.server_id ??
    /\/(?:schedules|webhooks)\/([^/]+)/.exec(path)?.[1];
  return typeof id === "string" ? id : undefined;
}

/** `the schedule Standup`, or `a schedule` if this page of the log does not name it. */
function item(indefinite: string, { detail, entry, names }: Facts): string {
  const name = detail("name") || names.item?.(itemIdOf(entry) ?? "");
  return name ? `${indefinite.replace(/^an?/, "the")} ${name}` : indefinite;
}

const schedule = (verb: string) => (facts: Facts) => `${verb} ${item("a schedule", facts)} of ${facts.agent}`;
const webhook = (verb: string) => (facts: Facts) => `${verb} ${item("a webhook", facts)} of ${facts.agent}`;
const alert = (verb: string) => (facts: Facts) => `${verb} ${item("an alert", facts)}`;
const toolServer = (verb: string) => (facts: Facts) => `${verb} ${item("a tool server", facts)}`;

function changedToolServer(facts: Facts): string {
  const { enabled, header_names, url_changed, timeout_secs } = facts.entry.details;
  const parts = [url_changed && "URL", header_names && "credential", timeout_secs && "timeout"].filter(Boolean);
  if (parts.length > 0)
    return toolServer(`changed the ${new Intl.ListFormat("en").format(parts.map(String))} of`)(facts);
  return toolServer(typeof enabled === "boolean" ? `turned ${enabled ? "on" : "off"}` : "changed")(facts);
}

const plugin = ({ detail }: Facts): string => `the plugin ${detail("plugin")} ${detail("version")}`.trim();

/** By pattern, since some operations have several routes and so several ids. The first match counts. */
const phrases: [RegExp, (facts: Facts) => string][] = [
  [/^createWorkspace$/, ({ agent }) => `created ${agent}`],
  [/^updateWorkspace$/, changed],
  [/^removeWorkspace$/, ({ agent }) => `removed ${agent}`],
  [/^pauseWorkspace$/, ({ agent }) => `paused ${agent}`],
  [/^resumeWorkspace$/, ({ agent }) => `resumed ${agent}`],
  [/^restartWorkspace$/, ({ agent }) => `asked to restart ${agent}`],
  [/^setBudget$/, ({ agent }) => `changed the budget of ${agent}`],
  [/^setModel$/, ({ agent }) => `changed the model of ${agent}`],
  [/^patchConfig$/, ({ agent }) => `changed the config of ${agent}`],
  [/^(replaceFiles|writeFile|deleteFile)$/, ({ agent }) => `changed the files of ${agent}`],
  [/^uploadFiles$/, ({ agent, detail }) => `uploaded ${detail("files")} for ${agent}`],
  [/^(sendMessage|callAgent)/, messaged],
  [/^cancelTask$/, ({ agent }) => `canceled a task of ${agent}`],
  [/^retryTask$/, ({ agent }) => `retried a task of ${agent}`],
  [/^decideApproval$/, ({ agent, detail }) => `${detail("decision") || "decided"} a request by ${agent}`],
  [/^(readSecretValues|getModel)$/, ({ agent, detail }) => `read the secrets of ${agent}: ${detail("keys") || "none"}`],
  [/^deleteOrgSecret/, ({ detail, entry }) => `deleted the org secret ${detail("key") || lastSegment(entry.path)}`],
  [/OrgSecret/, ({ detail }) => `set the org secret ${detail("key")}`],
  [
    /^deleteSecret$/,
    ({ agent, detail, entry }) => `deleted the secret ${detail("key") || lastSegment(entry.path)} of ${agent}`,
  ],
  [/Secret$/, ({ agent, detail }) => `set the secret ${detail("key")} of ${agent}`],
  [/^createOrgToken$/, ({ detail }) => `created the ${detail("scope")} token ${detail("name")}`],
  [
    /^revokeOrgToken$/,
    ({ entry, names }) => `revoked the token ${names.token(lastSegment(entry.path)) ?? lastSegment(entry.path)}`,
  ],
  [/^createWorkspaceToken$/, ({ agent }) => `issued a token for ${agent}`],
  [/^revokeWorkspaceToken$/, ({ agent }) => `revoked a token of ${agent}`],
  [/^revokeAllWorkspaceTokens$/, ({ agent }) => `revoked every token of ${agent}`],
  [/^(commitMemory|setValue)$/, ({ agent }) => `wrote to the memory of ${agent}`],
  [/^(deleteMemory|deleteValue)$/, ({ agent }) => `deleted from the memory of ${agent}`],
  [/^createOrg$/, ({ detail }) => `created the org ${detail("name")}`],
  [/^deleteOrg$/, ({ detail }) => `deleted the org ${detail("name")}`],
  [/^createSchedule$/, schedule("created")],
  [/^updateSchedule$/, schedule("changed")],
  [/^deleteSchedule$/, schedule("removed")],
  [/^runSchedule$/, schedule("ran")],
  [/^followUpSchedule$/, schedule("chained a follow-up to")],
  [/^createInboundWebhook$/, webhook("created")],
  [/^updateInboundWebhook$/, webhook("changed")],
  [/^deleteInboundWebhook$/, webhook("removed")],
  [/^rotateInboundWebhook$/, webhook("rotated the secret of")],
  [/^testInboundWebhook$/, webhook("test-fired")],
  [/^wake$/, ({ agent }) => `woke ${agent}`],
  [/^createOrgWebhook$/, alert("created")],
  [/^updateOrgWebhook$/, alert("changed")],
  [/^deleteOrgWebhook$/, alert("removed")],
  [/^rotateOrgWebhook$/, alert("rotated the secret of")],
  [/^testOrgWebhook$/, alert("sent a test to")],
  [/^retryAlertDelivery$/, alert("retried a delivery to")],
  [/^setPingBudget$/, ({ agent }) => `changed the ping budget of ${agent}`],
  [/^createToolServer$/, toolServer("added")],
  [/^updateToolServer$/, changedToolServer],
  [/^deleteToolServer$/, toolServer("removed")],
  [/^setToolPolicy$/, ({ agent }) => `changed the tool rules of ${agent}`],
  [/^publishPlugin$/, (facts) => `published ${plugin(facts)}`],
  [/^removePlugin$/, (facts) => `removed ${plugin(facts)}`],
  [/^installPlugin$/, (facts) => `installed ${plugin(facts)} on ${facts.agent}`],
  [/^uninstallPlugin$/, (facts) => `uninstalled ${plugin(facts)} from ${facts.agent}`],
  [/^applyFleet$/, applied],
  [/^exportFleet$/, () => "exported the fleet"],
  [/^importOrg$/, ({ detail }) => `imported the fleet ${detail("fleet")}`],
  [/^importTemplate$/, ({ detail }) => `added the template ${detail("template")}`],
  [/^deleteTemplate$/, ({ entry }) => `deleted the template ${lastSegment(entry.path)}`],
  [/^exportBundle$/, ({ agent }) => `exported ${agent} as a bundle`],
  [/^importBundle$/, ({ detail }) => `imported the bundle ${detail("fleet")}`],
  [/^saveViewport$/, () => "moved the canvas"],
  [/Positions$/, () => "arranged cards on the canvas"],
];

export function actorOf({ actor }: AuditEntry, names: Names): string {
  const key = actor.slice(actor.indexOf(":") + 1);
  if (actor.startsWith("workspace:")) return names.agent(key) ?? "A removed agent";
  return actor.startsWith("org-token:") ? (names.token(key) ?? `Token ${key}…`) : "The operator";
}

/** What was done, to follow the actor's name. An operation without a phrase is still told, by its id. */
export function deedOf(entry: AuditEntry, names: Names): string {
  const detail = (name: string): string => [entry.details[name] ?? []].flat().join(", ");
  const agent = names.agent(entry.workspace_id ?? "") ?? "a removed agent";
  const phrase = phrases.find(([pattern]) => pattern.test(entry.action))?.[1];
  if (phrase) return phrase({ agent, detail, entry, names }).trim();
  const words = entry.action.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return `used “${words}”${entry.workspace_id ? ` on ${agent}` : ""}`;
}

/** Adds the names that only the log still knows: of removed agents, revoked tokens, schedules and webhooks. */
export function withLoggedNames(entries: readonly AuditEntry[], names: Names): Names {
  const logged = new Map<unknown, string>();
  for (const entry of entries.toReversed()) {
    const { name, token_id } = entry.details;
    if (typeof name === "string") logged.set(token_id ?? itemIdOf(entry) ?? entry.workspace_id, name);
  }
  return {
    agent: (id) => names.agent(id) ?? logged.get(id),
    token: (key) => names.token(key) ?? logged.get(key),
    item: (id) => logged.get(id),
  };
}

export interface AuditLine {
  actor: string;
  deed: string;
  /** Newest first, and never empty. */
  entries: [AuditEntry, ...AuditEntry[]];
}

/** A run of entries that read the same, as panning the canvas makes, becomes one line. */
export function auditLines(entries: readonly AuditEntry[], known: Names): AuditLine[] {
  const names = withLoggedNames(entries, known);
  const lines: AuditLine[] = [];
  for (const entry of entries) {
    const [actor, deed, last] = [actorOf(entry, names), deedOf(entry, names), lines.at(-1)];
    if (last?.deed === deed && last.entries[0].actor === entry.actor) last.entries.push(entry);
    else lines.push({ actor, deed, entries: [entry] });
  }
  return lines;
}
