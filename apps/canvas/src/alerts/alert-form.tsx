import type { AlertEvent, AlertFormat, CreateOrgWebhook, OrgWebhook } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { InlineForm, SelectField, TextField } from "../ui/inline-form.tsx";
import { eventWords, formats } from "./alert-words.ts";

const allEvents = Object.keys(eventWords) as AlertEvent[];

interface AlertFormProps {
  alert?: OrgWebhook;
  /** The URL is empty when an edit keeps the stored one. */
  onSave: (body: CreateOrgWebhook) => Promise<unknown>;
  onClose: () => void;
}

export function AlertForm({ alert, onSave, onClose }: AlertFormProps): ReactNode {
  const [format, setFormat] = useState(alert?.format ?? "standard");
  async function save(field: (name: string) => string): Promise<void> {
    const events = allEvents.filter((event) => field(event));
    if (events.length === 0) throw new Error("Choose at least one event.");
    await onSave({ name: field("name"), url: field("url").trim(), format, events });
  }
  return (
    <InlineForm label="Alert" verb={alert ? "Save" : "Create"} onSave={save} onClose={onClose}>
      <TextField label="Name" name="name" required maxLength={100} placeholder="On call" defaultValue={alert?.name} />
      <SelectField
        label="Format"
        hint={formats[format].hint}
        value={format}
        onChange={({ target }) => setFormat(target.value as AlertFormat)}
      >
        {Object.entries(formats).map(([value, { word }]) => (
          <option key={value} value={value}>
            {word}
          </option>
        ))}
      </SelectField>
      <TextField
        label="URL"
        name="url"
        inputMode="url"
        required={!alert}
        placeholder={alert?.url ?? formats[format].example}
        hint={alert ? "Leave it empty to keep the stored one." : "Stored encrypted, and never shown again in full."}
      />
      <fieldset className="min-w-0">
        <legend className="mb-1 font-medium">Events</legend>
        <div className="flex flex-wrap gap-x-5">
          {allEvents.map((event) => (
            <label key={event} className="flex h-11 cursor-pointer items-center gap-2 md:h-7">
              <input
                type="checkbox"
                name={event}
                className="size-3.5 accent-ink"
                defaultChecked={alert?.events.includes(event) ?? true}
              />
              {eventWords[event]}
            </label>
          ))}
        </div>
      </fieldset>
    </InlineForm>
  );
}
