import { WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { useFleet } from "../fleet/fleet-store.ts";
import { clockTime } from "../time/format.ts";
import { Button } from "../ui/button.tsx";
import { reconnectNow, useLive } from "./live-store.ts";

const phases = {
  connecting: { word: "Connecting", dot: "bg-muted" },
  live: { word: "Live", dot: "bg-good" },
  reconnecting: { word: "Reconnecting", dot: "animate-pulse bg-warn" },
};

export function ConnectionState(): ReactNode {
  const { word, dot } = phases[useLive((state) => state.phase)];
  return (
    <span role="status" aria-label="Connection" className="flex items-center gap-1.5 px-2 text-muted text-xs">
      <span className={`size-1.5 shrink-0 rounded-full ${dot}`} />
      <span className="max-lg:sr-only">{word}</span>
    </span>
  );
}

export function DisconnectedBanner(): ReactNode {
  const staleSince = useLive((state) => state.staleSince);
  const loaded = useFleet((fleet) => fleet.loaded);
  if (staleSince === null) return null;
  return (
    <div
      role="alert"
      className="flex shrink-0 animate-appear items-center justify-center gap-2.5 border-b bg-warn-fill px-4 py-1.5 text-warn"
    >
      <WifiOff size={14} className="shrink-0" aria-hidden />
      {loaded
        ? `Reconnecting. Showing the fleet as of ${clockTime(staleSince)}`
        : "Cannot open the live stream. A proxy in front of the server must allow WebSockets."}
      <Button size="small" onClick={reconnectNow}>
        Retry now
      </Button>
    </div>
  );
}
