import { type ReactNode, useState } from "react";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { closeConnect, useView } from "../shell/view-store.ts";
import { Facts } from "../ui/facts.tsx";
import { Modal } from "../ui/modal.tsx";
import { FirstMessageButton } from "./checklist.tsx";
import { ConnectionSteps } from "./connection-steps.tsx";
import { type NewAgent, NewAgentForm } from "./new-agent-form.tsx";

/** The token lives in this component alone, and is gone once the dialog closes. */
function OpenDialog({ existingId, platformUrl }: { existingId: string | null; platformUrl: string }): ReactNode {
  const [created, setCreated] = useState<NewAgent | null>(null);
  const workspace = useWorkspace(created?.id ?? existingId);
  const agent = created ?? (workspace && { id: workspace.id, name: workspace.name, token: null });

  if (!agent) {
    return (
      <Modal
        title="Connect an agent"
        description="It can run anywhere: a laptop, a CI job or a server."
        onClose={closeConnect}
      >
        <NewAgentForm onCreated={setCreated} />
      </Modal>
    );
  }
  if (created?.imported) {
    return (
      <Modal
        title={`${workspace?.name ?? "The agent"} is connected`}
        description="Its card was read. There is nothing to install."
        onClose={closeConnect}
      >
        <Facts facts={{ Role: workspace?.role, "Messages go to": workspace?.url }} />
        <div className="mt-5 flex justify-end">
          <FirstMessageButton id={agent.id} />
        </div>
      </Modal>
    );
  }
  return (
    <Modal
      wide
      title={`Connect ${agent.name}`}
      description="Run one of these on the machine where the agent lives."
      onClose={closeConnect}
    >
      <ConnectionSteps {...agent} platformUrl={platformUrl} />
    </Modal>
  );
}

export function ConnectDialog({ platformUrl }: { platformUrl: string }): ReactNode {
  const connect = useView((view) => view.connect);
  return connect && <OpenDialog existingId={connect.id} platformUrl={platformUrl} />;
}
