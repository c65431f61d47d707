import type { Webhook, WebhookDelivery } from "@flotilla/protocol";
import { CircleCheck, CircleX, CopyMinus, Radio } from "lucide-react";
import type { ReactNode } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { useReread } from "../live/use-reread.ts";
import { isTriggerOf, TaskLink } from "../tasks/task-link.tsx";
import { stateLooks } from "../tasks/task-state.tsx";
import { History, type HistoryLine, type Look } from "../ui/history.tsx";
import { Loaded } from "../ui/loaded.tsx";

const looks: Record<WebhookDelivery["status"], Look> = {
  accepted: { word: "Accepted", icon: CircleCheck, colour: "text-good" },
  duplicate: { word: "Duplicate", icon: CopyMinus, colour: "text-muted" },
  refused: { word: "Refused", icon: CircleX, colour: "text-bad" },
  ping: { word: "Ping", icon: Radio, colour: "text-muted" },
};

export const webhookPath = ({ workspace_id, id }: Webhook): string => `/workspaces/${workspace_id}/webhooks/${id}`;

export function Deliveries({ webhook }: { webhook: Webhook }): ReactNode {
  const agentId = webhook.workspace_id;
  const path = `${webhookPath(webhook)}/deliveries`;
  const read = useRead(
    path,
    () => request<WebhookDelivery[]>("GET", path),
    (frame) => isTriggerOf(agentId, frame),
  );
  // A refusal makes no task, and so no event.
  useReread(read.reload);

  const lineOf = ({
    id,
    status,
    via,
    event,
    reason,
    task_id,
    task_state,
    created_at,
  }: WebhookDelivery): HistoryLine => ({
    key: id,
    look: status === "accepted" && task_state ? stateLooks[task_state] : looks[status],
    at: created_at,
    facts: [via === "test" && "Test", event],
    reason,
    action: task_id && task_state && <TaskLink agentId={agentId} taskId={task_id} />,
  });
  return (
    <Loaded read={read} what="the history">
      {(list) => <History lines={list.map(lineOf)} empty="Nothing has called it yet." />}
    </Loaded>
  );
}
