import type { AuditEntry } from "@flotilla/protocol";
import { ChevronRight, RotateCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { prettyJson } from "../api/exact-json.ts";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useRead } from "../live/use-read.ts";
import { canAdmin } from "../session/session-store.ts";
import { clockTime } from "../time/format.ts";
import { Button } from "../ui/button.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { CodeBlock, NothingYet, rowList, Section } from "../ui/section.tsx";
import { type AuditLine, auditLines, type Names } from "./audit-words.ts";
import { listOrgTokens } from "./tokens-page.tsx";

const PAGE_SIZE = 50;

function Line({ actor, deed, entries }: AuditLine): ReactNode {
  const [open, setOpen] = useState(false);
  const [newest] = entries;
  return (
    <li>
      <details onToggle={(event) => setOpen(event.currentTarget.open)} className="group">
        <summary className="flex items-center gap-2 px-3 py-2 -outline-offset-2 hover:bg-sunken/55">
          <ChevronRight
            size={13}
            className="shrink-0 text-muted transition-transform group-open:rotate-90"
            aria-hidden
          />
          <span className="wrap-anywhere min-w-0 flex-1 text-soft">
            <span className="font-medium text-ink">{actor}</span> {deed}
            {entries.length > 1 && <span className="text-muted"> · {entries.length} times</span>}
          </span>
          <time dateTime={newest.created_at} className="shrink-0 text-muted text-xs tabular-nums">
            {clockTime(newest.created_at)}
          </time>
        </summary>
        {open && (
          <div className="px-3 pb-3">
            <CodeBlock label="As recorded">{prettyJson(entries.length > 1 ? entries : newest)}</CodeBlock>
          </div>
        )}
      </details>
    </li>
  );
}

export function AuditPage(): ReactNode {
  /** The `before` of each page that was turned. */
  const [cursors, setCursors] = useState<string[]>([]);
  const before = cursors.at(-1);
  // One more than is shown tells whether there is an older page.
  const path = `/org/audit?limit=${PAGE_SIZE + 1}${before ? `&before=${before}` : ""}`;
  const log = useRead(path, () => request<AuditEntry[]>("GET", path));
  const tokens = useRead("org tokens", async () => (canAdmin() ? listOrgTokens() : []));
  const needsServer = useNeedsServer();
  useFleet((fleet) => fleet.shape);

  const names: Names = {
    agent: (id) => useFleet.getState().workspaces.get(id)?.name,
    token: (key) => tokens.data?.find(({ id, prefix }) => key === id || key === prefix)?.name,
  };
  const older = log.data?.[PAGE_SIZE] && log.data[PAGE_SIZE - 1]?.id;

  return (
    <Section
      title={before ? `Page ${cursors.length + 1}` : "Latest"}
      hint="Every change by an admin and every read of secret values. Entries cannot be changed or removed."
      action={
        <div className="flex gap-1.5">
          {before ? (
            <Button size="small" onClick={() => setCursors(cursors.slice(0, -1))} {...needsServer}>
              Newer
            </Button>
          ) : (
            <Button size="small" icon={RotateCw} onClick={log.reload} {...needsServer}>
              Refresh
            </Button>
          )}
          <Button
            size="small"
            disabled={!older}
            onClick={() => older && setCursors([...cursors, older])}
            {...needsServer}
          >
            Older
          </Button>
        </div>
      }
    >
      <Loaded read={log} what="the audit log">
        {(entries) =>
          entries.length === 0 ? (
            <NothingYet>Nothing has been changed yet.</NothingYet>
          ) : (
            <ul aria-label="Audit entries" className={`${rowList} overflow-hidden`}>
              {auditLines(entries.slice(0, PAGE_SIZE), names).map((line) => (
                <Line key={line.entries[0].id} {...line} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  );
}
