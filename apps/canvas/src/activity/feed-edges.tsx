import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { useAction } from "../ui/use-action.ts";
import type { Feed } from "./feed.ts";

export function LoadOlder({ feed }: { feed: Feed }): ReactNode {
  const action = useAction(() => feed.loadOlder());
  return (
    <Button size="small" className="my-3 self-center" disabled={action.pending} onClick={action.submit}>
      Load older
    </Button>
  );
}

/** A read failed while earlier rows are still on show. */
export function FeedError({ error, onRetry }: { error: string; onRetry: () => void }): ReactNode {
  return (
    <div className="shrink-0 px-4 pt-3">
      <Callout tone="bad">
        This may be out of date. {error}{" "}
        <button type="button" className="font-medium underline underline-offset-2" onClick={onRetry}>
          Try again
        </button>
      </Callout>
    </div>
  );
}
