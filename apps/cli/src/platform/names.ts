import { isUuid, type Org, type Workspace } from "@flotilla/protocol";
import type { Client } from "./client.ts";

export async function findWorkspaceId(client: Client, idOrName: string): Promise<string> {
  return isUuid(idOrName) ? idOrName : idOfNamed("workspace", idOrName, await client.get<Workspace[]>("/workspaces"));
}

export async function findOrgId(client: Client, idOrName: string): Promise<string> {
  return isUuid(idOrName) ? idOrName : idOfNamed("org", idOrName, await client.get<Org[]>("/orgs"));
}

/** Names need not be unique, and a guess could hand out a token for the wrong one. */
function idOfNamed(kind: string, name: string, candidates: readonly { id: string; name: string }[]): string {
  const [id, ...others] = candidates.filter((candidate) => candidate.name === name).map((match) => match.id);
  if (id === undefined) throw new Error(`no ${kind} is named "${name}"`);
  if (others.length > 0) {
    throw new Error(`several ${kind}s are named "${name}": use one of the ids ${[id, ...others].join(", ")}`);
  }
  return id;
}
