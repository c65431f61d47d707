import type { CreateOrgWebhook, OrgWebhook, OrgWebhookWithSecret } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { REREAD_MS, useReread } from "../live/use-reread.ts";
import { ShownOnce } from "../org/shown-once.tsx";
import { Button } from "../ui/button.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Modal } from "../ui/modal.tsx";
import { ChangeButton, NothingYet, rowList, Section } from "../ui/section.tsx";
import { AlertForm } from "./alert-form.tsx";
import { AlertRow } from "./alert-row.tsx";
import { formats } from "./alert-words.ts";

const PATH = "/org/webhooks";
const WHILE_SENDING_MS = 1500;

function SecretDialog({ alert, onClose }: { alert: OrgWebhookWithSecret; onClose: () => void }): ReactNode {
  const use =
    alert.format === "standard"
      ? "The receiver checks each delivery's signature with it."
      : `${formats[alert.format].word} checks no signatures, so you need it only for a relay of your own.`;
  return (
    <Modal title="Copy the signing secret now" description={`${use} It cannot be shown again.`} onClose={onClose}>
      <ShownOnce noun="secret" token={alert.secret} />
      <div className="mt-4 flex justify-end">
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </div>
    </Modal>
  );
}

export function AlertsPage(): ReactNode {
  const read = useRead(PATH, () => request<OrgWebhook[]>("GET", PATH));
  const [creating, setCreating] = useState(false);
  const [issued, setIssued] = useState<OrgWebhookWithSecret | null>(null);
  useReread(read.reload, read.data?.some((alert) => alert.pending_deliveries > 0) ? WHILE_SENDING_MS : REREAD_MS);

  async function create(body: CreateOrgWebhook): Promise<void> {
    setIssued(await request<OrgWebhookWithSecret>("POST", PATH, { body }));
    void read.reload();
  }

  return (
    <Section
      title="Outbound webhooks"
      hint="Tell Slack, Discord or your own service when someone is needed."
      action={<ChangeButton onClick={() => setCreating(true)}>New alert</ChangeButton>}
    >
      {creating && <AlertForm onSave={create} onClose={() => setCreating(false)} />}
      <Loaded read={read} what="the alerts">
        {(list) =>
          list.length === 0 ? (
            !creating && <NothingYet>No alerts yet.</NothingYet>
          ) : (
            <ul className={rowList}>
              {list.map((alert) => (
                <AlertRow key={alert.id} alert={alert} onChange={read.reload} onIssued={setIssued} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {issued && <SecretDialog alert={issued} onClose={() => setIssued(null)} />}
    </Section>
  );
}
