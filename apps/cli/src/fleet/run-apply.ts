import { type FleetFiles, formatFault } from "@flotilla/fleet";
import { flattenFleet } from "@flotilla/fleet/resolve";
import { EnvRequirement, type Fleet, type FleetApplied } from "@flotilla/protocol";
import { ApiError, type ApplyOptions, UnreachableError } from "@flotilla/sdk";
import { Failure } from "../errors.ts";
import { print, printJson, remark } from "../output/print.ts";
import { counted } from "../output/wording.ts";
import { type AdminConnection, type AdminOptions, withAdmin } from "../platform/with-admin.ts";
import { countChanges, describeChange } from "./describe-changes.ts";
import { faultsIn, openFleet } from "./open-fleet.ts";

export type ApplyCommandOptions = AdminOptions & ApplyOptions;

const NOTHING_APPLIED = ", so nothing was applied";

export async function runApply(path: string, options: ApplyCommandOptions): Promise<void> {
  const files = openFleet(path, NOTHING_APPLIED);
  await withAdmin(options, async (admin, connection) => {
    // A preview is still of use while secrets are missing, and warns of them.
    const force = options.force || options.dryRun;
    const applied = await admin.fleet.apply(files.fleet, { ...options, force }).catch((error: unknown) => {
      throw explain(error, path, files, connection.orgId);
    });
    if (options.json) return printJson(applied);
    for (const warning of applied.warnings) remark(`warning: ${inFiles(files, warning)}`);
    printDifference(applied);
    if (!applied.dry_run) adviseOnConnecting(files.fleet, applied, connection);
  });
}

/** The server names a place by its path in the fleet, where the person wrote files. */
function inFiles(files: FleetFiles, warning: string): string {
  const [field] = /^fleet\.\S+/.exec(warning) ?? [];
  return field ? formatFault(files.faultAt(field, warning)) : warning;
}

const orgFlag = (orgId: string | undefined): string => (orgId ? ` --org ${orgId}` : "");

function explain(error: unknown, path: string, files: FleetFiles, orgId: string | undefined): unknown {
  if (error instanceof UnreachableError && error.mayHaveArrived) {
    return new Failure(error.message, ["The fleet was applied wholly or not at all. It is safe to run this again."]);
  }
  if (!(error instanceof ApiError)) return error;
  const { field, missing_env } = error.body;
  if (typeof field === "string" && field.startsWith("fleet")) {
    return faultsIn(path, [files.faultAt(field, error.message)], NOTHING_APPLIED);
  }
  const missing = EnvRequirement.array().safeParse(missing_env).data;
  if (!missing) return error;
  return new Failure(`the org lacks ${counted(missing.length, "secret")} of required_env${NOTHING_APPLIED}`, [
    ...missing.map((needed) => {
      const [name, ...others] = typeof needed === "string" ? [needed] : needed.any_of;
      const instead = others.length > 0 ? `   # or ${others.join(", or ")}` : "";
      return `flotilla secret set --global ${name}${orgFlag(orgId)}${instead}`;
    }),
    "Or add --force to apply it anyway.",
  ]);
}

function printDifference({ changes, unpruned, dry_run }: FleetApplied): void {
  for (const line of changes.flatMap(describeChange)) print(line);
  if (changes.length === 0) print("No changes.");
  else if (dry_run) print(`Dry run: ${countChanges(changes, false)}. Nothing was changed.`);
  else print(`Applied: ${countChanges(changes, true)}.`);
  if (unpruned.length === 0) return;
  remark("These are no longer in the files, but were kept and still work. Add --prune to remove them:");
  for (const line of unpruned.flatMap(describeChange)) remark(`  ${line}`);
}

function adviseOnConnecting(
  fleet: Fleet,
  { changes, workspaces }: FleetApplied,
  { url, orgId }: AdminConnection,
): void {
  const created = new Set(
    changes.filter(({ action, kind }) => action === "create" && kind === "workspace").map(({ name }) => name),
  );
  // One with a URL is called there, and need not connect.
  const waiting = flattenFleet(fleet).filter(({ node }) => created.has(node.name) && !node.url);
  const example = workspaces.find(({ name }) => name === waiting[0]?.node.name);
  if (!example) return;
  const org = orgFlag(orgId);
  remark("");
  remark(`Each new workspace waits for its agent. To make a command the agent of ${example.name}:`);
  remark(`  flotilla connect --workspace ${example.id}${org} --exec '<command>'`);
  remark("Or an MCP host, such as Claude Code:");
  remark(`  claude mcp add flotilla -e PLATFORM_URL=${url} -e WORKSPACE_ID=${example.id} \\`);
  remark(`    -e FLOTILLA_TOKEN="$(flotilla token create --workspace ${example.id}${org})" -- flotilla mcp`);
  if (waiting.length > 1) remark("For the others, --workspace also takes a name, and `flotilla ls` shows the ids.");
}
