import type { AlertDelivery, OrgWebhook, OrgWebhookWithSecret, UpdateOrgWebhook } from "@flotilla/protocol";
import { KeyRound, Pencil, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { ago, clockTime } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { Outcome } from "../ui/history.tsx";
import { InlineForm, SelectField } from "../ui/inline-form.tsx";
import { OpeningRow, RowActions, RowPart } from "../ui/opening-row.tsx";
import { RequestButton } from "../ui/request-button.tsx";
import { ChangeButton } from "../ui/section.tsx";
import { reportFailure, toast } from "../ui/toast.tsx";
import { AlertForm } from "./alert-form.tsx";
import { eventWords, formats, lookOf } from "./alert-words.ts";
import { DeliveryLog } from "./delivery-log.tsx";

function Summary({ alert }: { alert: OrgWebhook }): ReactNode {
  const { url, events, enabled, disabled_reason, last_delivery: last, pending_deliveries: waiting } = alert;
  return (
    <>
      <span>
        {!enabled && "Off · "}
        {events.map((event) => eventWords[event]).join(", ")} · {url}
      </span>
      {last && (
        <span className="flex flex-wrap items-center gap-x-1">
          <Outcome {...lookOf(last)} />
          <RelativeTime time={last.ended_at ?? last.created_at} format={ago} />
          {waiting > 0 && <span>· {waiting} waiting</span>}
        </span>
      )}
      {disabled_reason && <span className="text-warn first-letter:uppercase">{disabled_reason}</span>}
    </>
  );
}

interface AlertRowProps {
  alert: OrgWebhook;
  onChange: () => Promise<void>;
  onIssued: (alert: OrgWebhookWithSecret) => void;
}

export function AlertRow({ alert, onChange, onIssued }: AlertRowProps): ReactNode {
  const { id, name, format, enabled, old_secret_expires_at: overlapEnd } = alert;
  const [form, setForm] = useState<"edit" | "rotate" | null>(null);
  const path = `/org/webhooks/${id}`;
  const update = (body: UpdateOrgWebhook): Promise<void> => request("PATCH", path, { body }).then(onChange);

  async function sendTest(): Promise<void> {
    const { state, reason } = await request<AlertDelivery>("POST", `${path}/test`);
    if (state === "delivered") toast(`${name} took the test.`);
    else reportFailure("The test was not delivered.", reason ?? "No reason was given");
    await onChange();
  }
  async function rotate(field: (name: string) => string): Promise<void> {
    onIssued(await request("POST", `${path}/rotate`, { body: { overlap_secs: Number(field("overlap_secs")) } }));
    void onChange();
  }

  const remove = (
    <ConfirmButton
      label={`Remove ${name}`}
      verb="Remove"
      consequence="Deliveries that wait are not sent, and its log goes with it."
      onConfirm={() => request("DELETE", path).then(onChange)}
    />
  );
  return (
    <OpeningRow
      {...{ name, enabled }}
      tag={formats[format].word}
      summary={<Summary alert={alert} />}
      onEnable={(on) => update({ enabled: on })}
    >
      <RowActions remove={remove}>
        <RequestButton icon={Send} failure="Could not send the test." run={sendTest}>
          Send a test
        </RequestButton>
        <ChangeButton icon={Pencil} onClick={() => setForm("edit")}>
          Edit
        </ChangeButton>
        <ChangeButton icon={KeyRound} onClick={() => setForm("rotate")}>
          Rotate secret
        </ChangeButton>
      </RowActions>
      {form === "edit" && (
        <AlertForm
          alert={alert}
          onSave={(body) => update({ ...body, url: body.url || undefined })}
          onClose={() => setForm(null)}
        />
      )}
      {form === "rotate" && (
        <InlineForm label="Rotate secret" verb="Rotate" onSave={rotate} onClose={() => setForm(null)}>
          <SelectField
            label="Keep the old secret"
            name="overlap_secs"
            defaultValue={86_400}
            hint="Until then deliveries carry both signatures, so the receiver can change over without losing any."
          >
            <option value={0}>Not at all</option>
            <option value={3600}>For an hour</option>
            <option value={86_400}>For a day</option>
            <option value={7 * 86_400}>For a week</option>
          </SelectField>
        </InlineForm>
      )}
      {overlapEnd && <p className="text-muted text-xs">The old secret also signs until {clockTime(overlapEnd)}.</p>}
      <RowPart title="Deliveries">
        <DeliveryLog alert={alert} onChange={onChange} />
      </RowPart>
    </OpeningRow>
  );
}
