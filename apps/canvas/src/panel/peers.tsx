import type { Workspace } from "@flotilla/protocol";
import { MessagesSquare } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { StatusLabel } from "../fleet/status-label.tsx";
import { useLayout } from "../layout/layout-store.ts";
import { useRead } from "../live/use-read.ts";
import { openConversation, selectAgent } from "../shell/view-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { listRow, NothingYet, rowList, Section, Tag } from "../ui/section.tsx";

const FIRST_ROWS = 6;

function Peer({ id, of }: { id: string; of: Workspace }): ReactNode {
  const peer = useWorkspace(id);
  if (!peer) return null;
  return (
    <li className={listRow}>
      <button
        type="button"
        className="min-h-6 truncate text-left font-medium hover:underline"
        onClick={() => selectAgent(id)}
      >
        {peer.name}
      </button>
      {id === of.parent_id && <Tag>Its lead</Tag>}
      {peer.parent_id === of.id && <Tag>In its team</Tag>}
      <span className="ml-auto shrink-0 text-xs">
        <StatusLabel workspace={peer} />
      </span>
      <IconButton
        label={`Activity with ${peer.name}`}
        icon={MessagesSquare}
        onClick={() => openConversation(of.id, id)}
      />
    </li>
  );
}

export function Peers({ workspace }: { workspace: Workspace }): ReactNode {
  const { id, parent_id } = workspace;
  const [shown, setShown] = useState(FIRST_ROWS);
  const teamSizes = useLayout(({ hierarchy: { childrenOf } }) =>
    [parent_id, id].map((lead) => childrenOf.get(lead)?.length).join(),
  );
  const read = useRead([id, parent_id, teamSizes].join(), () =>
    request<{ id: string }[]>("GET", `/registry/${id}/peers`),
  );
  return (
    <Section title="Peers">
      <Loaded read={read} what="the peers">
        {(peers) =>
          peers.length === 0 ? (
            <NothingYet>It has no other agent to talk to.</NothingYet>
          ) : (
            <ul className={rowList}>
              {peers.slice(0, shown).map((peer) => (
                <Peer key={peer.id} id={peer.id} of={workspace} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {(read.data?.length ?? 0) > shown && (
        <Button size="small" variant="quiet" className="self-center" onClick={() => setShown(shown * 5)}>
          Show more
        </Button>
      )}
    </Section>
  );
}
