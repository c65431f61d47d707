import { Panel, useViewportStore } from "@xyflow/react";
import { LayoutGrid, Minus, Plus, Scan } from "lucide-react";
import type { ReactNode } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { tidy } from "./board-actions.ts";
import { type Camera, ZOOM_STEP } from "./use-camera.ts";

export function ZoomControls({ camera }: { camera: Camera }): ReactNode {
  const percent = useViewportStore((state) => Math.round(state.transform[2] * 100));
  const isAdmin = useCanAdmin();
  const needsServer = useNeedsServer();
  return (
    <Panel position="bottom-left" className="flex items-center rounded-lg border bg-surface p-0.5 shadow-card">
      <IconButton label="Zoom out" icon={Minus} onClick={() => camera.zoomBy(1 / ZOOM_STEP)} />
      <span className="w-10 text-center text-muted text-xs tabular-nums">{percent}%</span>
      <IconButton label="Zoom in" icon={Plus} onClick={() => camera.zoomBy(ZOOM_STEP)} />
      <span className="mx-0.5 h-4 border-l" />
      <IconButton label="Fit the fleet" icon={Scan} onClick={camera.fit} />
      {isAdmin && (
        <Button variant="quiet" size="small" icon={LayoutGrid} onClick={() => void tidy(camera)} {...needsServer}>
          Tidy
        </Button>
      )}
    </Panel>
  );
}
