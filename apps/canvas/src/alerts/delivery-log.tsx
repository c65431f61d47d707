import { type AlertDelivery, limits, type OrgWebhook } from "@flotilla/protocol";
import { RotateCw } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { reasonOf, request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { until } from "../time/period.ts";
import { History, type HistoryLine } from "../ui/history.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { RequestButton } from "../ui/request-button.tsx";
import { eventWords, lookOf } from "./alert-words.ts";

const FIRST_READ = 30;

export function DeliveryLog({ alert, onChange }: { alert: OrgWebhook; onChange: () => Promise<void> }): ReactNode {
  const path = `/org/webhooks/${alert.id}/deliveries`;
  const wanted = useRef(FIRST_READ);
  // One more than is shown tells whether there are older ones.
  const read = useRead(path, () =>
    request<AlertDelivery[]>("GET", `${path}?limit=${Math.min(wanted.current + 1, limits.alertPageRows)}`),
  );
  const { reload } = read;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the log is read again whenever its alert has been
  useEffect(() => void reload(), [alert, reload]);
  const canRetry = useCanAdmin() && alert.enabled;

  function lineOf(delivery: AlertDelivery): HistoryLine {
    const { id, event, state, tries, next_try_at: next } = delivery;
    const retry = (): Promise<void> => request("POST", `${path}/${id}/retry`).then(onChange);
    const hasFailed = state === "pending" ? tries > 0 : state !== "delivered";
    return {
      key: id,
      look: lookOf(delivery),
      at: delivery.created_at,
      facts: [
        event === "webhook.test" ? "Test" : eventWords[event],
        delivery.workspace_name,
        tries > 1 && `${tries} tries`,
        hasFailed && next && `next try ${until(next, Date.now())}`,
      ],
      reason: delivery.reason && reasonOf(delivery.reason),
      action: canRetry && hasFailed && (
        <RequestButton variant="quiet" icon={RotateCw} failure="Could not retry it." run={retry}>
          Retry
        </RequestButton>
      ),
    };
  }
  function readMore(count: number): void {
    wanted.current = count;
    void reload();
  }

  return (
    <Loaded read={read} what="the deliveries">
      {(list) => <History lines={list.map(lineOf)} empty="Nothing has been sent yet." onMore={readMore} />}
    </Loaded>
  );
}
