import { secrets, type Tx } from "@flotilla/db";
import type { EnvRequirement, Fleet } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { AppError } from "../errors.ts";
import { secretsOf } from "../secrets/write-secrets.ts";

export async function orgSecretNames(tx: Tx, orgId: string): Promise<string[]> {
  const rows = await tx
    .select({ key: secrets.key })
    .from(secrets)
    .where(secretsOf(orgId, null))
    .orderBy(sql`${secrets.key} collate "C"`);
  return rows.map(({ key }) => key);
}

const namesIn = (requirement: EnvRequirement): string[] =>
  typeof requirement === "string" ? [requirement] : requirement.any_of;

const inWords = (requirements: EnvRequirement[]): string =>
  requirements.map((each) => namesIn(each).join(" or ")).join(", ");

/** Refuses a fleet whose required secrets the org lacks, unless forced. Gives warnings for the rest that are missing. */
export async function checkEnv(tx: Tx, orgId: string, fleet: Fleet, force: boolean): Promise<string[]> {
  const { required_env = [], recommended_env = [] } = fleet;
  if (required_env.length + recommended_env.length === 0) return [];
  const held = new Set(await orgSecretNames(tx, orgId));
  const isMissing = (requirement: EnvRequirement): boolean => !namesIn(requirement).some((name) => held.has(name));
  const missing = { required: required_env.filter(isMissing), recommended: recommended_env.filter(isMissing) };
  const lacks = (kind: keyof typeof missing): string => `the org lacks ${kind} secrets: ${inWords(missing[kind])}`;
  if (missing.required.length > 0 && !force) {
    throw new AppError("missing_env", `${lacks("required")}; set them for the whole org, or use force`, {
      extra: { missing_env: missing.required, required_env },
    });
  }
  return (["required", "recommended"] as const).filter((kind) => missing[kind].length > 0).map(lacks);
}
