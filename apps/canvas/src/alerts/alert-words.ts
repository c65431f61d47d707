import type { AlertDelivery, AlertEvent, AlertFormat } from "@flotilla/protocol";
import { Ban, CircleCheck, CircleX, Clock } from "lucide-react";
import type { Look } from "../ui/history.tsx";

export const eventWords: Record<AlertEvent, string> = {
  "approval.requested": "Approval wanted",
  "agent.offline": "Agent offline",
  "task.failed": "Task failed",
  "budget.reached": "Budget reached",
};

export const formats: Record<AlertFormat, { word: string; hint: string; example: string }> = {
  standard: {
    word: "Standard",
    hint: "JSON for your own service, signed the Standard Webhooks way.",
    example: "https://example.com/flotilla",
  },
  slack: {
    word: "Slack",
    hint: "A message for a Slack incoming webhook. An agent's text cannot ping anyone.",
    example: "https://hooks.slack.com/services/…",
  },
  discord: {
    word: "Discord",
    hint: "A message for a Discord webhook. An agent's text cannot ping anyone.",
    example: "https://discord.com/api/webhooks/…",
  },
};

const looks: Record<AlertDelivery["state"], Look> = {
  pending: { word: "Waiting", icon: Clock, colour: "text-muted" },
  delivered: { word: "Delivered", icon: CircleCheck, colour: "text-good" },
  failed: { word: "Failed", icon: CircleX, colour: "text-bad" },
  dropped: { word: "Dropped", icon: Ban, colour: "text-bad" },
};

export const lookOf = ({ state, tries }: AlertDelivery): Look =>
  state === "pending" && tries > 0 ? { word: "Retrying", icon: Clock, colour: "text-warn" } : looks[state];
