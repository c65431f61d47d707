import { sql } from "drizzle-orm";
import { pgPolicy } from "drizzle-orm/pg-core";

export const ORG_SETTING = "flotilla.org_id";
export const SYSTEM_SETTING = "flotilla.system";

// A transaction-local setting reads '' once its transaction is over, which must match no org.
const inCurrentOrg = (column: string) =>
  sql.raw(`${column} = (select nullif(current_setting('${ORG_SETTING}', true), '')::uuid)`);

/** The current org may do anything to its own rows. */
export const tenantPolicy = (column = "org_id") =>
  pgPolicy("tenant", { for: "all", using: inCurrentOrg(column), withCheck: inCurrentOrg(column) });

/** The current org may read and add rows, and has no way to change one. */
export const appendOnlyPolicies = () => [
  pgPolicy("tenant_read", { for: "select", using: inCurrentOrg("org_id") }),
  pgPolicy("tenant_append", { for: "insert", withCheck: inCurrentOrg("org_id") }),
];

export const erasePolicy = () => pgPolicy("tenant_erase", { for: "delete", using: inCurrentOrg("org_id") });

/** Token lookup and sweeps may read across orgs to find their work. They write as the org that they found. */
export const systemReadPolicy = () =>
  pgPolicy("system_read", {
    for: "select",
    using: sql.raw(`(select current_setting('${SYSTEM_SETTING}', true)) = 'on'`),
  });
