import { eachOrg, type RawTx } from "@flotilla/db/backup";

/** A column of values from `Keyring.seal`. In the SQL here, its table is `t`. */
export interface SealedColumn {
  table: string;
  column: string;
  /** The source file that seals them. */
  sealedIn: string;
  join?: string;
  /** The parts of the place that a value was sealed for. */
  place: string;
  /** Names a value to the operator. */
  label: string;
  /** What goes when a value is lost. */
  discard: "row" | "value";
}

/**
 * All that is stored under the operator's keys. Session cookies and push signatures also use them, but are not stored.
 * Jobs carry only ids, and the memory index is salted with the org's id.
 */
export const sealedColumns: readonly SealedColumn[] = [
  {
    table: "secrets",
    column: "ciphertext",
    sealedIn: "secrets/write-secrets.ts",
    place: "t.org_id, t.workspace_id, t.key",
    label: "'secret ' || t.key || coalesce(' of workspace ' || t.workspace_id, '')",
    discard: "row",
  },
  {
    table: "workspaces",
    column: "agent_auth",
    sealedIn: "push/agent-auth.ts",
    place: "t.org_id, t.id, 'setting', 'agent_auth'",
    label: "'agent_auth of workspace ' || t.id",
    discard: "value",
  },
  {
    table: "inbound_webhooks",
    column: "sealed_secret",
    sealedIn: "inbound-webhooks/secret.ts",
    place: "t.org_id, 'inbound webhook', t.id",
    label: "'the secret of inbound webhook ' || t.id",
    discard: "row",
  },
  {
    table: "task_webhooks",
    column: "sealed",
    sealedIn: "webhooks/webhook-config.ts",
    join: "join tasks on tasks.id = t.task_id and tasks.org_id = t.org_id",
    place: "t.org_id, tasks.target_id, 'webhook', t.id",
    label: "'a webhook of task ' || t.task_id",
    discard: "row",
  },
  {
    table: "org_webhooks",
    column: "sealed",
    sealedIn: "org-webhooks/target.ts",
    place: "t.org_id, 'org-webhook', t.id",
    label: "'alert webhook ' || t.id",
    discard: "row",
  },
  {
    table: "tool_servers",
    column: "sealed",
    sealedIn: "tool-gateway/endpoint.ts",
    place: "t.org_id, 'tool-server', t.id",
    label: "'tool server ' || t.name",
    discard: "row",
  },
];

/** A JWE's header, which is the same for all values under one key. Cut out as text, so a damaged value is no error. */
export const headerSql = (sealed: string): string => `split_part(split_part(${sealed}, '"protected":"', 2), '"', 1)`;

function keyIdIn(header: string): string | undefined {
  return /"kid":"([0-9a-f]+)"/.exec(Buffer.from(header, "base64url").toString())?.[1];
}

/** The ids of the keys under which any org has a value. */
export async function findNeededKeyIds(tx: RawTx): Promise<string[]> {
  const query = sealedColumns
    .map(
      ({ table, column, join = "" }) =>
        `select ${headerSql(`t.${column}`)} as header from ${table} t ${join} where t.org_id = $1`,
    )
    .join(" union ");
  const ids = new Set<string | undefined>();
  await eachOrg(tx, async (orgId) => {
    for (const { header } of await tx.unsafe(query, [orgId])) ids.add(keyIdIn(header ?? ""));
  });
  return [...ids].filter((id) => id !== undefined).sort();
}
