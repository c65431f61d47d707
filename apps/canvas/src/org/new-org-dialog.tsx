import type { OrgCreated } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { switchOrg } from "../session/session-store.ts";
import { showOverlay } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { TextField } from "../ui/inline-form.tsx";
import { Modal } from "../ui/modal.tsx";
import { useAction } from "../ui/use-action.ts";
import { ShownOnce } from "./shown-once.tsx";

const close = (): void => showOverlay(null);

export function NewOrgDialog(): ReactNode {
  const [name, setName] = useState("");
  const [org, setOrg] = useState<OrgCreated | null>(null);
  const needsServer = useNeedsServer();
  const create = useAction(async () => setOrg(await request<OrgCreated>("POST", "/orgs", { body: { name } })));

  if (org) {
    return (
      <Modal
        title={`${org.name} is ready`}
        description="This is its first admin token, for whoever runs the org. It cannot be shown again."
        onClose={close}
      >
        <ShownOnce token={org.admin_token} />
        <div className="mt-4 flex justify-end gap-2">
          <Button onClick={close}>Stay here</Button>
          <Button variant="primary" onClick={() => switchOrg({ id: org.id, is_default: false })}>
            Open the org
          </Button>
        </div>
      </Modal>
    );
  }
  return (
    <Modal
      title="New org"
      description="An org has its own agents, tokens and secrets, and sees no other's."
      onClose={close}
    >
      <form onSubmit={create.submit} className="flex flex-col gap-4">
        <TextField
          label="Name"
          required
          maxLength={255}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        {create.error && <Callout tone="bad">{create.error}</Callout>}
        <div className="flex justify-end gap-2">
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={create.pending} {...needsServer}>
            Create org
          </Button>
        </div>
      </form>
    </Modal>
  );
}
