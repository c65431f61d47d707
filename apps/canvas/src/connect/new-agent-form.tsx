import type { WorkspaceCreated } from "@flotilla/protocol";
import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { useLayout } from "../layout/layout-store.ts";
import { closeConnect } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { useAction } from "../ui/use-action.ts";

export interface NewAgent {
  id: string;
  name: string;
  token: string | null;
}

export function NewAgentForm({ onCreated }: { onCreated: (agent: NewAgent) => void }): ReactNode {
  const [name, setName] = useState("");
  const [team, setTeam] = useState("");
  const leads = useLayout((layout) => layout.hierarchy.order);
  const { workspaces } = useFleet.getState();
  const action = useAction(async () => {
    const body = { name: name.trim(), external: true, parent_id: team || null };
    const { id, connection } = await request<WorkspaceCreated>("POST", "/workspaces", { body });
    onCreated({ id, name: body.name, token: connection?.auth_token ?? null });
  });

  return (
    <form onSubmit={action.submit} className="flex flex-col gap-4">
      <label className="flex flex-col gap-1.5 font-medium">
        Name
        <input
          className="field font-normal"
          required
          autoComplete="off"
          placeholder="Scout"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      {leads.length > 0 && (
        <div className="relative flex flex-col gap-1.5">
          <label htmlFor="new-agent-team" className="font-medium">
            Team <span className="font-normal text-muted">(optional)</span>
          </label>
          <select
            id="new-agent-team"
            className="field appearance-none truncate pr-8"
            value={team}
            onChange={(event) => setTeam(event.target.value)}
          >
            <option value="">No team</option>
            {leads.map((id) => (
              <option key={id} value={id}>
                Under {workspaces.get(id)?.name}
              </option>
            ))}
          </select>
          <ChevronDown
            size={14}
            className="pointer-events-none absolute right-3 bottom-[11px] text-muted"
            aria-hidden
          />
        </div>
      )}
      {action.error && <Callout tone="bad">{action.error}</Callout>}
      <div className="mt-1 flex justify-end gap-2">
        <Button onClick={closeConnect}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={action.pending}>
          Create agent
        </Button>
      </div>
    </form>
  );
}
