import { workspaces } from "@flotilla/db";
import { type Column, type SQL, type SQLWrapper, sql } from "drizzle-orm";

export const isLive = (): SQL => sql`${workspaces.status} <> 'removed'`;

/** While a workspace is open for enrolment its id is a credential, so only admins are shown it. */
export const isEnrolling = (table: { enrollmentOpenUntil: Column } = workspaces): SQL<boolean> =>
  sql`(${table.enrollmentOpenUntil} is not null and ${table.enrollmentOpenUntil} > now())`;

/**
 * One parameter however many ids there are, where `inArray` would run into the protocol's limit. Postgres makes a
 * constant of this form, whereas it would repeat a cast from text to `uuid[]` for every row that it filters.
 */
export const anyOf = (column: Column | SQL, ids: readonly string[]): SQL =>
  sql`${column} = any(string_to_array(${ids.join(",")}::text, ',')::uuid[])`;

/** One parameter for any number of texts. */
export const anyText = (column: Column | SQL, values: Iterable<string>): SQL =>
  sql`${column} in (select json_array_elements_text(${JSON.stringify([...new Set(values)])}::text::json))`;

/** Runs `query` once. With `in`, a planner that expects few rows may run one that locks again for every row. */
export const anyFrom = (column: Column, query: SQLWrapper): SQL => sql`${column} = any(array(${query}))`;

export const CURRENT_MONTH = "date_trunc('month', now() at time zone 'UTC')::date";

/** This month's spend of the workspace row or table called `row`. */
export const spendOf = (row: string): string =>
  `(case when ${row}.spend_month = ${CURRENT_MONTH} then ${row}.monthly_spend else 0 end)`;

/** A sign of life from the workspace row called `row` would be news, and so is worth a commit. */
export const sightingDue = (row: string): string =>
  `(${row}.status <> 'online' or coalesce(${row}.last_seen_at < now() - interval '250 milliseconds', true))`;
