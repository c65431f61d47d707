import { createHash } from "node:crypto";
import { ORG_SETTING, SYSTEM_SETTING } from "./schema/policies.ts";

export const ROUTINE_SCHEMA = "flotilla_routines";

/** A PL/pgSQL function. In a template string it reads as its name, which is how one routine calls another. */
export interface Routine {
  readonly name: string;
  readonly definition: string;
  toString(): string;
}

/** A routine that the server calls in one round trip: JSON in, a JSON value per row out. */
export interface Procedure<Input, Row> extends Routine {
  readonly types?: [Input, Row];
}

const defined = new Map<string, Routine>();

export const definedRoutines = (): Routine[] => [...defined.values()];

/**
 * Routines are code, so they live beside their feature and not in migrations. Each name ends in a hash of its text:
 * replicas of two releases can share a database, and each calls exactly the routines that it was built with.
 */
export function defineRoutine(label: string, signature: string, body: string): Routine {
  const name = `${label}_${createHash("sha256").update(signature).update(body).digest("hex").slice(0, 10)}`;
  const qualified = `${ROUTINE_SCHEMA}.${name}`;
  const routine = {
    name,
    definition: `create function ${qualified}${signature} language plpgsql as $routine$${body}$routine$`,
    toString: () => qualified,
  };
  defined.set(name, routine);
  return routine;
}

// Procedures find rows by key, so each statement is planned once, and in the one way that stays cheap when a table
// that was small then has grown. A bitmap scan would also leave dead entries in the indexes that serve as queues.
const PLANNING = ["seqscan", "bitmapscan", "hashjoin", "mergejoin", "material"]
  .map((plan) => `set enable_${plan} = off`)
  .concat("set plan_cache_mode = force_generic_plan", "set jit = off")
  .join(" ");

export function defineProcedure<Input, Row>(label: string, body: string): Procedure<Input, Row> {
  return defineRoutine(label, `(input jsonb) returns setof json ${PLANNING}`, body);
}

/**
 * Handles many items of an org's batch in one statement, for its `together`. The query sees `org` and `items`, and
 * gives the `place` (from 1) and the `answer` of each item that it dealt with.
 */
export function defineBulkRoutine(label: string, query: string): Routine {
  return defineRoutine(
    label,
    "(org uuid, items jsonb, answers json[]) returns json[]",
    `declare
       handled record;
     begin
       for handled in ${query}
       loop
         answers[handled.place] := handled.answer;
       end loop;
       return answers;
     end`,
  );
}

// A procedure runs as a transaction of its own, so these settings end with the call.
export const enterOrg = (orgId: string): string => `perform set_config('${ORG_SETTING}', (${orgId})::text, true)`;
export const enterSystem = `perform set_config('${SYSTEM_SETTING}', 'on', true)`;
