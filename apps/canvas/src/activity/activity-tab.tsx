import { ScrollText } from "lucide-react";
import { memo, type ReactNode } from "react";
import { Empty, Failed, Loading } from "../ui/placeholder.tsx";
import { ActivityRow } from "./activity-row.tsx";
import { FeedError, LoadOlder } from "./feed-edges.tsx";
import { useFeed } from "./use-feed.ts";

export const ActivityTab = memo(function ActivityTab({ id }: { id: string }): ReactNode {
  const { rows, hasOlder, error, feed } = useFeed(id);
  if (!rows && error)
    return <Failed title="Could not load the activity" reason={error} onRetry={() => feed.refresh()} />;
  if (!rows) return <Loading label="Loading activity" />;
  return (
    <>
      {error && <FeedError feed={feed} error={error} />}
      {rows.length === 0 ? (
        <Empty icon={ScrollText} title="No activity yet">
          Messages, task updates and errors appear here as they happen.
        </Empty>
      ) : (
        <div className="flex min-h-0 flex-col overflow-y-auto">
          <ol aria-label="Activity">
            {rows.toReversed().map((row) => (
              <ActivityRow key={row.id} row={row} />
            ))}
          </ol>
          {hasOlder && <LoadOlder feed={feed} />}
        </div>
      )}
    </>
  );
});
