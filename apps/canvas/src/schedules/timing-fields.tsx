import { describeTiming, nextRuns, type Timing } from "@flotilla/cron";
import type { Schedule } from "@flotilla/protocol";
import { type ReactNode, useId } from "react";
import { until } from "../time/period.ts";
import { DurationField } from "../ui/duration-field.tsx";
import { SelectField, TextField } from "../ui/inline-form.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { isReadable, runTime, zoneOf } from "./schedule-words.ts";
import { draftProblem, type TimingDraft, timingOf, WEEKDAYS_AT_NINE } from "./timing-draft.ts";

const PREVIEWED_RUNS = 3;

const kinds = [
  { value: "cron_expr", word: "Cron" },
  { value: "interval_secs", word: "Interval" },
  { value: "run_at", word: "Once" },
] as const;

const presets = new Map([
  ["*/15 * * * *", "Every 15 minutes"],
  ["0 * * * *", "Every hour"],
  ["0 9 * * *", "Every day at 09:00"],
  [WEEKDAYS_AT_NINE, "Weekdays at 09:00"],
  ["0 9 * * 1", "Mondays at 09:00"],
  ["0 9 1 * *", "Monthly, on the 1st"],
]);

function Preview({ timing, stored, now }: { timing: Timing; stored?: Schedule; now: number }): ReactNode {
  const zone = zoneOf(timing);
  // An interval that is left as it is keeps its beat.
  const after =
    stored?.interval_secs && stored.next_run_at ? Date.parse(stored.next_run_at) - stored.interval_secs * 1000 : now;
  return (
    <>
      <p className="font-medium text-soft">{describeTiming(timing)}</p>
      <ol className="mt-1 text-muted tabular-nums">
        {nextRuns(timing, new Date(after), PREVIEWED_RUNS).map((run) => (
          <li key={run.getTime()} className="flex justify-between gap-3">
            <time dateTime={run.toISOString()}>{runTime(run, now, zone, true)}</time>
            {until(run.toISOString(), now)}
          </li>
        ))}
      </ol>
    </>
  );
}

interface TimingFieldsProps {
  draft: TimingDraft;
  /** The schedule, while the draft is still its timing. That is not refused, even if its time has passed. */
  stored?: Schedule;
  onChange: (draft: TimingDraft) => void;
}

export function TimingFields({ draft, stored, onChange }: TimingFieldsProps): ReactNode {
  const zones = useId();
  const now = Date.now();
  const timing = timingOf(draft);
  const wrong = stored ? undefined : draftProblem(draft, now);
  const change = (fields: Partial<TimingDraft>): void => onChange({ ...draft, ...fields });
  const named = (name: keyof Timing) => ({ name, problem: wrong?.field === name ? wrong.words : undefined });

  return (
    <>
      <div className="flex">
        <Segmented label="Timing" options={kinds} value={draft.kind} onChange={(kind) => change({ kind })} />
      </div>
      {draft.kind === "cron_expr" && (
        <>
          <SelectField
            label="Preset"
            value={presets.has(draft.cron_expr) ? draft.cron_expr : ""}
            onChange={({ target }) => change({ cron_expr: target.value })}
          >
            {[...presets].map(([expression, words]) => (
              <option key={expression} value={expression}>
                {words}
              </option>
            ))}
            <option value="" disabled>
              Your own expression
            </option>
          </SelectField>
          <TextField
            label="Cron expression"
            {...named("cron_expr")}
            className="font-mono"
            autoCapitalize="off"
            hint="Minute, hour, day of month, month, day of week."
            value={draft.cron_expr}
            onChange={({ target }) => change({ cron_expr: target.value })}
          />
        </>
      )}
      {draft.kind === "interval_secs" && (
        <DurationField
          label="Every"
          {...named("interval_secs")}
          secs={draft.interval_secs}
          onChange={(interval_secs) => change({ interval_secs })}
        />
      )}
      {draft.kind === "run_at" && (
        <TextField
          label="Date and time"
          {...named("run_at")}
          type="datetime-local"
          value={draft.run_at}
          onChange={({ target }) => change({ run_at: target.value })}
        />
      )}
      {draft.kind !== "interval_secs" && (
        <TextField
          label="Time zone"
          {...named("timezone")}
          list={zones}
          value={draft.timezone}
          onChange={({ target }) => change({ timezone: target.value })}
        />
      )}
      <datalist id={zones}>
        {[...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])].map((zone) => (
          <option key={zone} value={zone} />
        ))}
      </datalist>
      <div role="status" aria-label="Next runs" className="wrap-anywhere rounded-md border bg-surface p-2.5 text-xs">
        {wrong || !isReadable(timing) ? (
          <p className="text-muted">The next runs show here once the timing is right.</p>
        ) : (
          <Preview timing={timing} stored={stored} now={now} />
        )}
      </div>
    </>
  );
}
