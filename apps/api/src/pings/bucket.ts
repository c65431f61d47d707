import { defineRoutine } from "@flotilla/db";

/** How many pings the row called `budget` is short of full at the time `at`, with a fraction for the one refilling. */
export const spentSql = (budget: string, at: string): string =>
  `least(greatest(extract(epoch from ${budget}.full_at - ${at}), 0) / ${budget}.refill_secs, ${budget}.capacity)`;

/** Spends one of an agent's pings and gives null, or gives the seconds until it has one. */
export const spendPing = defineRoutine(
  "spend_ping",
  "(org uuid, agent uuid) returns float8",
  `declare
     budget ping_budgets;
     moment timestamptz;
     wait_secs float8;
   begin
     select * into budget from ping_budgets b where b.org_id = org and b.workspace_id = agent and b.enabled for no key update;
     if not found then return null; end if;
     -- Not now(), which is from before the wait for the locks, and may be earlier than the last ping.
     moment := clock_timestamp();
     wait_secs := extract(epoch from budget.full_at - moment) - (budget.capacity - 1) * budget.refill_secs;
     if wait_secs > 0 then return wait_secs; end if;
     update ping_budgets b set full_at = greatest(b.full_at, moment) + make_interval(secs => b.refill_secs)
     where b.org_id = org and b.workspace_id = agent;
     return null;
   end`,
);
