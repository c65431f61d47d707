import { schedules, type Tx } from "@flotilla/db";
import { sql } from "drizzle-orm";
import type { Rounds } from "../background/rounds.ts";
import type { Services } from "../services.ts";
import { firingOf } from "./firing.ts";
import { nextRunsFrom, type ScheduleRecord, settingsOf } from "./settings.ts";
import { databaseNow } from "./store.ts";

/** A round takes a few of each org, so one with thousands due keeps another waiting for a round at most. */
const ROWS_PER_ORG = 100;
/** Each is held in memory with its prompt, which can be long. */
const ROWS_PER_ROUND = 400;

const DUE_AT = sql`least(next_run_at, recheck_at)`;

async function findDue(tx: Tx, rounds: Rounds): Promise<{ due: ScheduleRecord[]; now?: Date }> {
  const ids = sql`
    select turn.id
    from (select distinct org_id from schedules where ${DUE_AT} <= now() and ${rounds.notBehind(schedules.orgId)}) org,
      lateral (select id, ${DUE_AT} as due_at from schedules s
               where s.org_id = org.org_id and ${DUE_AT} <= now() order by ${DUE_AT} limit ${ROWS_PER_ORG}) turn
    order by row_number() over (partition by org.org_id order by turn.due_at), turn.due_at limit ${ROWS_PER_ROUND}`;
  const due = await tx.select().from(schedules).where(sql`${schedules.id} = any(array(${ids}))`);
  return { due, now: due.length > 0 ? await databaseNow(tx) : undefined };
}

/** Gives each due schedule its turn. The next run counts from now, so however many were missed, one makes up for them. */
export async function fireDueSchedules({ db, commit }: Services, rounds: Rounds, stopping: AbortSignal): Promise<void> {
  while (!stopping.aborted) {
    const { due, now } = await db.asSystem((tx) => findDue(tx, rounds));
    if (!now) return;
    const nextRun = nextRunsFrom(now);
    await rounds.run(due, async (row) => {
      const { scope, firing } = firingOf(row);
      const beat = row.nextRunAt && row.nextRunAt <= now ? row.nextRunAt : undefined;
      const following = beat && (nextRun(settingsOf(row), beat)?.toISOString() ?? null);
      await commit("fireSchedule", scope, { ...firing, revision: row.revision, following });
    });
    if (due.length < ROWS_PER_ORG) return;
  }
}
