import type { WorkspaceCreated } from "@flotilla/protocol";
import { type ReactNode, useRef, useState } from "react";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { useLayout } from "../layout/layout-store.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { CredentialFields, credentialIn } from "../settings/credential-fields.tsx";
import { closeConnect, useView } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { SelectField, TextField } from "../ui/inline-form.tsx";
import { useAction } from "../ui/use-action.ts";

export interface NewAgent {
  id: string;
  name: string;
  token: string | null;
  /** It was made from a card, and has nothing left to run. */
  imported?: boolean;
}

const kinds = [
  { imported: false, title: "It joins with a token", hint: "A command, an MCP host, an SDK or curl. No open port." },
  { imported: true, title: "It has an A2A URL", hint: "A running A2A server, which Flotilla calls." },
];

/** The server names its own fields, which this form has other words for. */
const inFormWords = (reason: string): string =>
  reason
    .replace(/^Card_url/, "The card URL")
    .replace("card_url", "that URL")
    .replace(" in agent_auth", "");

export function NewAgentForm({ onCreated }: { onCreated: (agent: NewAgent) => void }): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [imported, setImported] = useState(false);
  const leads = useLayout((layout) => layout.hierarchy.order);
  const needsServer = useNeedsServer();
  const { workspaces } = useFleet.getState();
  const action = useAction(async () => {
    const values = new FormData(form.current ?? undefined);
    const field = (name: string): string => String(values.get(name) ?? "").trim();
    const name = field("name");
    const body = {
      external: true,
      parent_id: field("team") || null,
      ...(imported ? { name: name || undefined, card_url: field("url"), agent_auth: credentialIn(field) } : { name }),
    };
    const { id, connection } = await request<WorkspaceCreated>("POST", "/workspaces", { body });
    onCreated({ id, name, token: connection?.auth_token ?? null, imported });
  });

  return (
    <form ref={form} onSubmit={action.submit} className="flex flex-col gap-4">
      <TextField label="Name" name="name" required={!imported} placeholder={imported ? "As on its card" : "Scout"} />
      {leads.length > 0 && (
        <SelectField label="Team (optional)" name="team" defaultValue={useView.getState().teamId ?? ""}>
          <option value="">No team</option>
          {leads.map((id) => (
            <option key={id} value={id}>
              Under {workspaces.get(id)?.name}
            </option>
          ))}
        </SelectField>
      )}
      <fieldset aria-label="How it connects" className="divide-y rounded-lg border">
        {kinds.map((kind) => (
          <label key={kind.title} className="flex cursor-pointer items-center gap-3 px-3 py-2">
            <input
              type="radio"
              name="kind"
              className="size-4 shrink-0 accent-ink"
              checked={imported === kind.imported}
              onChange={() => setImported(kind.imported)}
            />
            <span className="font-medium">
              {kind.title}
              <span className="block font-normal text-muted text-xs">{kind.hint}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {imported && (
        <>
          <TextField
            label="Card URL"
            name="url"
            type="url"
            required
            placeholder="https://agent.example/"
            hint="Its agent card, or the address that the card is under."
          />
          <CredentialFields />
        </>
      )}
      {action.error && <Callout tone="bad">{inFormWords(action.error)}</Callout>}
      <div className="mt-1 flex justify-end gap-2">
        <Button onClick={closeConnect}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={action.pending} {...needsServer}>
          {imported ? "Add agent" : "Create agent"}
        </Button>
      </div>
    </form>
  );
}
