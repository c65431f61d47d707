import { ScrollText } from "lucide-react";
import { memo, type ReactNode, useState } from "react";
import { setPeer, useView } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Empty, Failed, Loading } from "../ui/placeholder.tsx";
import { ActivityFilters } from "./activity-filters.tsx";
import { ActivityRow } from "./activity-row.tsx";
import { FeedError, LoadOlder } from "./feed-edges.tsx";
import { useFeed } from "./use-feed.ts";

export const ActivityTab = memo(function ActivityTab({ id }: { id: string }): ReactNode {
  const [type, setType] = useState("");
  const peerId = useView((view) => view.peerId);
  const filter = String(new URLSearchParams({ ...(type && { type }), ...(peerId && { peer_id: peerId }) }));
  const { rows, hasOlder, error, feed } = useFeed(id, filter);
  const retry = (): void => void feed.refresh();

  function clearFilters(): void {
    setType("");
    setPeer(null);
  }

  function timeline(): ReactNode {
    if (!rows && error) return <Failed title="Could not load the activity" reason={error} onRetry={retry} />;
    if (!rows) return <Loading label="Loading activity" />;
    if (rows.length === 0 && filter) {
      return (
        <Empty icon={ScrollText} title="Nothing matches">
          <Button className="mt-2" onClick={clearFilters}>
            Show all activity
          </Button>
        </Empty>
      );
    }
    if (rows.length === 0) {
      return (
        <Empty icon={ScrollText} title="No activity yet">
          Messages, task updates and errors appear here as they happen.
        </Empty>
      );
    }
    return (
      <div className="flex min-h-0 flex-col overflow-y-auto">
        <ol aria-label="Activity">
          {rows.toReversed().map((row) => (
            <ActivityRow key={row.id} row={row} />
          ))}
        </ol>
        {hasOlder && <LoadOlder feed={feed} />}
      </div>
    );
  }

  return (
    <>
      <ActivityFilters id={id} rows={rows ?? []} type={type} peerId={peerId} onType={setType} />
      {rows && error && <FeedError error={error} onRetry={retry} />}
      {timeline()}
    </>
  );
});
