import type { Triggered, UpdateWebhook, Webhook, WebhookCreated } from "@flotilla/protocol";
import { KeyRound, Pencil, Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { prettyJson } from "../api/exact-json.ts";
import { ApiError, request } from "../api/request.ts";
import { toastTask } from "../tasks/task-link.tsx";
import { ago } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { FieldError } from "../ui/field-error.ts";
import { InlineForm, TextArea } from "../ui/inline-form.tsx";
import { jsonObjectIn } from "../ui/json-object.ts";
import { OpeningRow, RowActions, RowPart } from "../ui/opening-row.tsx";
import { ChangeButton, CodeBlock } from "../ui/section.tsx";
import { Deliveries, webhookPath } from "./deliveries.tsx";
import { samplePayload } from "./sample-payload.ts";
import { type IssuedSecret, WebhookUrl } from "./secret-dialog.tsx";
import { WebhookForm } from "./webhook-form.tsx";

function TestForm({ webhook, onClose }: { webhook: Webhook; onClose: () => void }): ReactNode {
  async function fire(field: (name: string) => string): Promise<void> {
    const body = { payload: jsonObjectIn("payload", field("payload")) };
    const { task_id } = await request<Triggered>("POST", `${webhookPath(webhook)}/test`, { body }).catch((error) => {
      // The field that the server names is one of the payload's own.
      throw error instanceof ApiError && error.status === 400
        ? new FieldError("payload", `Refused: ${error.message}`)
        : error;
    });
    toastTask(`Fired ${webhook.name}.`, webhook.workspace_id, task_id);
  }
  return (
    <InlineForm label="Test fire" verb="Fire" onSave={fire} onClose={onClose}>
      <TextArea
        label="Payload"
        name="payload"
        spellCheck={false}
        className="font-mono text-xs"
        hint="It is checked like any other, and the agent gets a real task."
        defaultValue={prettyJson(samplePayload(webhook.fields))}
      />
    </InlineForm>
  );
}

interface WebhookRowProps {
  webhook: Webhook;
  onChange: () => Promise<void>;
  onIssued: (issued: IssuedSecret) => void;
}

export function WebhookRow({ webhook, onChange, onIssued }: WebhookRowProps): ReactNode {
  const { name, url, prompt, fields, enabled, last_delivery_at: called } = webhook;
  const [form, setForm] = useState<"edit" | "test" | null>(null);
  const path = webhookPath(webhook);
  const update = (body: UpdateWebhook): Promise<void> => request("PATCH", path, { body }).then(onChange);
  const rotate = async (): Promise<void> =>
    onIssued({ name, fields, ...(await request<WebhookCreated>("POST", `${path}/rotate`)) });
  const summary = (
    <span>
      {!enabled && "Off · "}
      {called ? (
        <>
          Last called <RelativeTime time={called} format={ago} />
        </>
      ) : (
        "Never called"
      )}
    </span>
  );
  const remove = (
    <ConfirmButton
      label={`Remove ${name}`}
      verb="Remove"
      consequence="Its URL stops working at once, and its history goes with it."
      onConfirm={() => request("DELETE", path).then(onChange)}
    />
  );
  return (
    <OpeningRow {...{ name, summary, enabled }} onEnable={(on) => update({ enabled: on })}>
      <RowActions remove={remove}>
        <ChangeButton icon={Play} onClick={() => setForm("test")}>
          Test fire
        </ChangeButton>
        <ChangeButton icon={Pencil} onClick={() => setForm("edit")}>
          Edit
        </ChangeButton>
        <ConfirmButton
          worded
          label="Rotate secret"
          verb="Rotate"
          icon={KeyRound}
          consequence="The old secret stops working at once. The URL stays the same."
          onConfirm={rotate}
        />
      </RowActions>
      {form === "test" && <TestForm webhook={webhook} onClose={() => setForm(null)} />}
      {form === "edit" && <WebhookForm webhook={webhook} onSave={update} onClose={() => setForm(null)} />}
      {form === null && (
        <>
          <RowPart title="URL">
            <WebhookUrl url={url} />
          </RowPart>
          <RowPart title="Prompt">
            <CodeBlock label="Prompt">{prompt}</CodeBlock>
          </RowPart>
          {fields && (
            <RowPart title="Schema">
              <CodeBlock label="Schema">{prettyJson(fields)}</CodeBlock>
            </RowPart>
          )}
        </>
      )}
      <RowPart title="History">
        <Deliveries webhook={webhook} />
      </RowPart>
    </OpeningRow>
  );
}
