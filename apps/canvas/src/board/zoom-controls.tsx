import { Panel, useViewportStore } from "@xyflow/react";
import { Minus, Plus, Scan } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/button.tsx";
import type { Camera } from "./use-camera.ts";

const STEP = 1.25;

export function ZoomControls({ camera }: { camera: Camera }): ReactNode {
  const percent = useViewportStore((state) => Math.round(state.transform[2] * 100));
  return (
    <Panel position="bottom-left" className="flex items-center rounded-lg border bg-surface p-0.5 shadow-card">
      <IconButton label="Zoom out" icon={Minus} onClick={() => camera.zoomBy(1 / STEP)} />
      <span className="w-10 text-center text-muted text-xs tabular-nums">{percent}%</span>
      <IconButton label="Zoom in" icon={Plus} onClick={() => camera.zoomBy(STEP)} />
      <span className="mx-0.5 h-4 border-l" />
      <IconButton label="Fit the fleet" icon={Scan} onClick={camera.fit} />
    </Panel>
  );
}
