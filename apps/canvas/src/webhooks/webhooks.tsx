import type { CreateWebhook, Webhook, WebhookCreated } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { isTriggerOf } from "../tasks/task-link.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, NothingYet, rowList, Section } from "../ui/section.tsx";
import { type IssuedSecret, SecretDialog } from "./secret-dialog.tsx";
import { WebhookForm } from "./webhook-form.tsx";
import { WebhookRow } from "./webhook-row.tsx";

export function Webhooks({ id }: { id: string }): ReactNode {
  const path = `/workspaces/${id}/webhooks`;
  const read = useRead(
    path,
    () => request<Webhook[]>("GET", path, { exact: true }),
    (frame) => isTriggerOf(id, frame),
  );
  const [creating, setCreating] = useState(false);
  const [issued, setIssued] = useState<IssuedSecret | null>(null);

  async function create(body: CreateWebhook): Promise<void> {
    setIssued({ ...body, ...(await request<WebhookCreated>("POST", path, { body })) });
    void read.reload();
  }

  return (
    <Section
      title="Webhooks"
      hint="URLs that let other systems wake it."
      action={<ChangeButton onClick={() => setCreating(true)}>New webhook</ChangeButton>}
    >
      {creating && <WebhookForm onSave={create} onClose={() => setCreating(false)} />}
      <Loaded read={read} what="the webhooks">
        {(list) =>
          list.length === 0 ? (
            !creating && <NothingYet>No webhooks yet.</NothingYet>
          ) : (
            <ul className={rowList}>
              {list.map((webhook) => (
                <WebhookRow key={webhook.id} webhook={webhook} onChange={read.reload} onIssued={setIssued} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {issued && <SecretDialog issued={issued} onClose={() => setIssued(null)} />}
    </Section>
  );
}
