import type { UpdateWorkspace, Workspace } from "@flotilla/protocol";
import { Pencil, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { InlineForm } from "../ui/inline-form.tsx";
import { ChangeButton, listRow, NothingYet, Section } from "../ui/section.tsx";
import { Toggle } from "../ui/toggle.tsx";
import { CredentialFields, credentialIn } from "./credential-fields.tsx";

const update = (id: string, body: UpdateWorkspace): Promise<unknown> => request("PATCH", `/workspaces/${id}`, { body });

export function PublicCard({ workspace: { id, public_card: isPublic } }: { workspace: Workspace }): ReactNode {
  const control = (
    <Toggle label="Public card" checked={isPublic} onChange={(public_card) => update(id, { public_card })} />
  );
  const hint = isPublic
    ? "Anyone can read its name, description and skills. Calling it still needs a token."
    : "Reading its A2A card needs a token.";
  return <Section title="Public card" hint={hint} action={control} />;
}

export function AgentCredential({ workspace: { id, has_agent_auth: isSet } }: { workspace: Workspace }): ReactNode {
  const [editing, setEditing] = useState(false);
  const canAdmin = useCanAdmin();
  const edit = (
    <ChangeButton icon={isSet ? Pencil : Plus} onClick={() => setEditing(true)}>
      {isSet ? "Replace credential" : "Add credential"}
    </ChangeButton>
  );
  return (
    <Section title="Agent's credential" hint="Sent with each push, to an agent that asks for one." action={edit}>
      {editing && (
        <InlineForm
          label="Credential"
          onSave={(field) => update(id, { agent_auth: credentialIn(field) })}
          onClose={() => setEditing(false)}
        >
          <CredentialFields required />
        </InlineForm>
      )}
      {isSet ? (
        <div className={`${listRow} rounded-lg border`}>
          <p className="flex-1">Stored encrypted, and never shown.</p>
          {canAdmin && (
            <ConfirmButton
              label="Remove credential"
              verb="Remove"
              consequence="Pushes go without it, and the agent may refuse them."
              onConfirm={() => update(id, { agent_auth: null })}
            />
          )}
        </div>
      ) : (
        <NothingYet>None is set.</NothingYet>
      )}
    </Section>
  );
}
