import { type EventFrame, limits, type PingBudget, type UpdatePingBudget } from "@flotilla/protocol";
import { Pencil } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { useReread } from "../live/use-reread.ts";
import { every, until } from "../time/period.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { DurationField } from "../ui/duration-field.tsx";
import { FieldError } from "../ui/field-error.ts";
import { InlineForm, TextField } from "../ui/inline-form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, NothingYet, Section } from "../ui/section.tsx";
import { Toggle } from "../ui/toggle.tsx";

const LEAST_REREAD_MS = 1000;

type Update = (body: UpdatePingBudget) => Promise<void>;

function RateForm({ budget, update, onClose }: { budget: PingBudget; update: Update; onClose: () => void }): ReactNode {
  const [refillSecs, setRefillSecs] = useState(budget.refill_secs);
  async function save(field: (name: string) => string): Promise<void> {
    if (refillSecs < 1 || refillSecs > limits.pingRefillSecs) {
      throw new FieldError("refill_secs", `It can be from ${every(1)} to ${every(limits.pingRefillSecs)}`);
    }
    await update({ capacity: Number(field("capacity")), refill_secs: refillSecs });
  }
  return (
    <InlineForm label="Ping budget" onSave={save} onClose={onClose}>
      <TextField
        label="Capacity"
        name="capacity"
        type="number"
        required
        min={1}
        max={limits.pingCapacity}
        hint="How many it can save up."
        defaultValue={budget.capacity}
      />
      <DurationField label="One more every" name="refill_secs" secs={refillSecs} onChange={setRefillSecs} />
    </InlineForm>
  );
}

function Bucket({ budget, update }: { budget: PingBudget; update: Update }): ReactNode {
  const { available, capacity, refill_secs, next_refill_at: next } = budget;
  const [editing, setEditing] = useState(false);
  return (
    <>
      <div className="flex flex-col gap-2 rounded-lg border p-3">
        <div className="flex items-center justify-between gap-3">
          <div className="text-muted tabular-nums">
            <p>
              <span className={`font-medium ${available === 0 ? "text-warn" : "text-ink"}`}>
                {available} of {capacity} left
              </span>
              {next && (
                <>
                  {" · next "}
                  <RelativeTime time={next} format={until} />
                </>
              )}
            </p>
            <p className="text-xs">It gets one more {every(refill_secs)}.</p>
          </div>
          <ChangeButton icon={Pencil} onClick={() => setEditing(true)}>
            Set rate
          </ChangeButton>
        </div>
        <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-line">
          <div className="h-full bg-soft" style={{ width: `${(100 * available) / capacity}%` }} />
        </div>
      </div>
      {editing && <RateForm budget={budget} update={update} onClose={() => setEditing(false)} />}
    </>
  );
}

export function PingBudgetSection({ id }: { id: string }): ReactNode {
  const path = `/workspaces/${id}/ping-budget`;
  const spends = ({ event, workspace_id }: EventFrame): boolean => event === "AGENT_MESSAGE" && workspace_id === id;
  const read = useRead(path, () => request<PingBudget>("GET", path), spends);
  const { data: budget, reload } = read;
  const untilRefill = useMemo(
    () => (budget?.next_refill_at ? Math.max(Date.parse(budget.next_refill_at) - Date.now(), LEAST_REREAD_MS) : null),
    [budget],
  );
  useReread(reload, untilRefill);
  const update: Update = (body) => request("PATCH", path, { body }).then(reload);

  return (
    <Section
      title="Ping budget"
      hint="Limits the messages that it sends people unasked. Answers and critical messages always pass."
      action={
        budget && <Toggle label="Ping budget" checked={budget.enabled} onChange={(enabled) => update({ enabled })} />
      }
    >
      <Loaded read={read} what="the ping budget">
        {(loaded) =>
          loaded.enabled ? <Bucket budget={loaded} update={update} /> : <NothingYet>Off: there is no limit.</NothingYet>
        }
      </Loaded>
    </Section>
  );
}
