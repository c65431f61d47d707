import { type ReactNode, useState } from "react";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { closeConnect, useView } from "../shell/view-store.ts";
import { Modal } from "../ui/modal.tsx";
import { ConnectionSteps } from "./connection-steps.tsx";
import { type NewAgent, NewAgentForm } from "./new-agent-form.tsx";

/** The token lives in this component alone, and is gone once the dialog closes. */
function OpenDialog({ existingId, platformUrl }: { existingId: string | null; platformUrl: string }): ReactNode {
  const [created, setCreated] = useState<NewAgent | null>(null);
  const existing = useWorkspace(existingId);
  const agent = created ?? (existing && { id: existing.id, name: existing.name, token: null });
  return (
    <Modal
      title={agent ? `Connect ${agent.name}` : "Connect an agent"}
      description={
        agent
          ? "Run these commands on the machine where the agent lives."
          : "Name it to get its token and the commands to run."
      }
      wide={agent !== undefined}
      onClose={closeConnect}
    >
      {agent ? <ConnectionSteps {...agent} platformUrl={platformUrl} /> : <NewAgentForm onCreated={setCreated} />}
    </Modal>
  );
}

export function ConnectDialog({ platformUrl }: { platformUrl: string }): ReactNode {
  const connect = useView((view) => view.connect);
  return connect && <OpenDialog existingId={connect.id} platformUrl={platformUrl} />;
}
