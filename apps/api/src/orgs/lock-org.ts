import { orgs, type Tx } from "@flotilla/db";
import { eq } from "drizzle-orm";
import { AppError } from "../errors.ts";

/**
 * Serialises what must see a whole org at rest: changes to the hierarchy, and counted limits.
 * Locks are taken in one order everywhere: this one, then workspaces by id, then feeds by id.
 */
export async function lockOrg(tx: Tx, orgId: string): Promise<typeof orgs.$inferSelect> {
  const [org] = await tx.select().from(orgs).where(eq(orgs.id, orgId)).for("no key update");
  if (!org) throw new AppError("org_not_found", "org not found");
  return org;
}
