import { defineRoutine, type Routine } from "@flotilla/db";

/** A routine that `commit` can run, with what it takes and gives. */
export interface Step<Input, Output> extends Routine {
  readonly types?: [Input, Output];
}

/** The body sees `org`, and its input as `step`. It runs with the feeds that its caller named already locked. */
export const defineStep = <Input, Output>(label: string, body: string): Step<Input, Output> =>
  defineRoutine(label, "(org uuid, step jsonb) returns json", body);

/** Loads the task that a step names into the variable `task`, whose fields are null when there is none. */
export const LOAD_TASK = "select * into task from tasks t where t.id = (step->>'id')::uuid and t.org_id = org";

export const inSecs = (secs: number | string): string => `now() + make_interval(secs => (${secs})::float8)`;
