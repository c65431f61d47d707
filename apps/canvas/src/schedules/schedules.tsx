import type { Schedule } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, NothingYet, rowList, Section } from "../ui/section.tsx";
import { ScheduleForm } from "./schedule-form.tsx";
import { ScheduleRow } from "./schedule-row.tsx";
import { useSchedules } from "./use-schedules.ts";

const FIRST_ROWS = 10;
const MORE_ROWS = 50;

/** Newest first, so that one just made is in sight however many reminders the agent has set. */
function List({ schedules, onChange }: { schedules: Schedule[]; onChange: () => Promise<void> }): ReactNode {
  const [shown, setShown] = useState(FIRST_ROWS);
  return (
    <>
      <ul className={rowList}>
        {schedules
          .slice(-shown)
          .toReversed()
          .map((schedule) => (
            <ScheduleRow key={schedule.id} schedule={schedule} onChange={onChange} />
          ))}
      </ul>
      {schedules.length > shown && (
        <Button size="small" variant="quiet" className="self-center" onClick={() => setShown(shown + MORE_ROWS)}>
          Show older ({schedules.length - shown})
        </Button>
      )}
    </>
  );
}

export function Schedules({ id }: { id: string }): ReactNode {
  const read = useSchedules(id);
  const [creating, setCreating] = useState(false);
  return (
    <Section
      title="Schedules"
      hint="Prompts that it gets by the clock."
      action={<ChangeButton onClick={() => setCreating(true)}>New schedule</ChangeButton>}
    >
      {creating && <ScheduleForm agentId={id} onSaved={read.reload} onClose={() => setCreating(false)} />}
      <Loaded read={read} what="the schedules">
        {(list) =>
          list.length > 0 ? (
            <List schedules={list} onChange={read.reload} />
          ) : (
            !creating && <NothingYet>No schedules yet.</NothingYet>
          )
        }
      </Loaded>
    </Section>
  );
}
