import { limits, type Schedule } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { Callout } from "../ui/callout.tsx";
import { FieldError } from "../ui/field-error.ts";
import { InlineForm, TextArea, TextField } from "../ui/inline-form.tsx";
import { chosenFields, draftOf, draftProblem, isSameTiming } from "./timing-draft.ts";
import { TimingFields } from "./timing-fields.tsx";
import { schedulePath, schedulesPath } from "./use-schedules.ts";

interface ScheduleFormProps {
  agentId: string;
  schedule?: Schedule;
  onSaved: () => Promise<void>;
  onClose: () => void;
}

export function ScheduleForm({ agentId, schedule, onSaved, onClose }: ScheduleFormProps): ReactNode {
  const [opening] = useState(() => draftOf(schedule, Date.now()));
  const [draft, setDraft] = useState(opening);
  // The form shows a time only to the minute, so a timing that was not edited is not sent.
  const untouched = schedule !== undefined && isSameTiming(draft, opening);

  async function save(field: (name: string) => string): Promise<void> {
    const wrong = !untouched && draftProblem(draft, Date.now());
    if (wrong) throw new FieldError(wrong.field, wrong.words);
    const body = {
      name: field("name"),
      prompt: field("prompt"),
      max_chain: Number(field("max_chain")),
      ...(!untouched && chosenFields(draft)),
    };
    await (schedule
      ? request("PATCH", schedulePath(schedule), { body })
      : request("POST", schedulesPath(agentId), { body }));
    await onSaved();
  }

  return (
    <InlineForm label="Schedule" verb={schedule ? "Save" : "Create"} onSave={save} onClose={onClose}>
      {schedule?.source === "template" && (
        <Callout tone="warn">It came from org.yaml. Applying that file again undoes a change made here.</Callout>
      )}
      <TextField label="Name (optional)" name="name" placeholder="Morning report" defaultValue={schedule?.name} />
      <TextArea label="Prompt" name="prompt" required defaultValue={schedule?.prompt} />
      <TimingFields draft={draft} stored={untouched ? schedule : undefined} onChange={setDraft} />
      <TextField
        label="Follow-ups"
        name="max_chain"
        type="number"
        min={0}
        max={limits.followUpsPerChain}
        hint="How many reminders in a row the agent may chain to a run."
        defaultValue={schedule?.max_chain ?? 0}
      />
    </InlineForm>
  );
}
