import type { ToolAction } from "@flotilla/protocol";
import { Ban, Check, ShieldQuestion } from "lucide-react";
import type { Look } from "../ui/history.tsx";

export const actionLooks: Record<ToolAction, Look> = {
  allow: { word: "Allow", icon: Check, colour: "text-good" },
  ask: { word: "Ask", icon: ShieldQuestion, colour: "text-warn" },
  deny: { word: "Deny", icon: Ban, colour: "text-muted" },
};
