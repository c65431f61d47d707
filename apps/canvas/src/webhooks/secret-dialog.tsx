import type { WebhookCreated } from "@flotilla/protocol";
import { Tabs } from "radix-ui";
import { type ReactNode, useState } from "react";
import { MASK, NewToken } from "../connect/new-token.tsx";
import { continued, quote } from "../connect/snippets.ts";
import { Button } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Facts } from "../ui/facts.tsx";
import { Modal } from "../ui/modal.tsx";
import { listRow } from "../ui/section.tsx";
import { Tab } from "../ui/tab.tsx";
import { samplePayload } from "./sample-payload.ts";

export interface IssuedSecret extends WebhookCreated {
  name: string;
  fields?: Record<string, unknown> | null;
}

const page = "min-h-40 bg-page p-3 -outline-offset-2";

export function WebhookUrl({ url }: { url: string }): ReactNode {
  return (
    <div className={`${listRow} rounded-lg border`}>
      <code className="wrap-anywhere flex-1 text-xs">{url}</code>
      <CopyButton label="Copy URL" text={url} />
    </div>
  );
}

export function SecretDialog({ issued, onClose }: { issued: IssuedSecret; onClose: () => void }): ReactNode {
  const { name, url, secret, fields } = issued;
  const [shown, setShown] = useState(false);
  const curl = (bearer: string): string =>
    continued(
      `curl ${quote(url)}`,
      `-H ${quote(`Authorization: Bearer ${bearer}`)}`,
      `-H ${quote("Content-Type: application/json")}`,
      `-d ${quote(JSON.stringify(samplePayload(fields)))}`,
    );
  return (
    <Modal
      wide
      title={`Webhook: ${name}`}
      description="Copy the secret now. It cannot be shown again."
      onClose={onClose}
    >
      <div className="flex flex-col gap-3">
        <WebhookUrl url={url} />
        <NewToken noun="secret" token={secret} shown={shown} onShow={setShown} />
        <Tabs.Root defaultValue="curl" className="overflow-hidden rounded-lg border">
          <Tabs.List aria-label="Ways to call it" className="flex gap-5 border-b px-3">
            <Tab value="curl">curl</Tab>
            <Tab value="github">GitHub</Tab>
          </Tabs.List>
          <Tabs.Content value="curl" className={page}>
            <div className="mb-2 flex items-center justify-between gap-3">
              <p className="text-muted">Each call makes a task. Send an Idempotency-Key to make a repeat harmless.</p>
              <CopyButton worded label="Copy command" text={curl(secret)} />
            </div>
            <pre className="wrap-anywhere whitespace-pre-wrap text-soft text-xs/5">{curl(shown ? secret : MASK)}</pre>
          </Tabs.Content>
          <Tabs.Content value="github" className={page}>
            <p className="mb-3 text-muted">
              In the repository, open Settings, Webhooks, Add webhook. GitHub must be able to reach the URL.
            </p>
            <Facts
              facts={{
                "Payload URL": <code className="text-xs">{url}</code>,
                "Content type": <code className="text-xs">application/json</code>,
                Secret: "The secret above",
                Events: "Those that the prompt is about",
              }}
            />
          </Tabs.Content>
        </Tabs.Root>
        <Button variant="primary" className="mt-1 self-end" onClick={onClose}>
          Done
        </Button>
      </div>
    </Modal>
  );
}
