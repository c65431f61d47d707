import { Switch } from "radix-ui";
import type { ReactNode } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { reportFailure } from "./toast.tsx";
import { useAction } from "./use-action.ts";

interface ToggleProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => Promise<unknown>;
}

/** A switch that moves once the server has taken the change. Viewers get none. */
export function Toggle({ label, checked, onChange }: ToggleProps): ReactNode {
  const needsServer = useNeedsServer();
  const flip = useAction(() =>
    onChange(!checked).catch((error: unknown) => reportFailure(`Could not turn it ${checked ? "off" : "on"}.`, error)),
  );
  if (!useCanAdmin()) return null;
  return (
    <Switch.Root
      aria-label={label}
      checked={checked}
      onClick={flip.submit}
      className="group flex h-7 shrink-0 items-center justify-end disabled:opacity-45"
      {...needsServer}
    >
      <span className="flex h-5 w-9 rounded-full bg-muted p-0.5 transition-colors group-data-[state=checked]:bg-good">
        <Switch.Thumb className="size-4 rounded-full bg-surface transition-transform data-[state=checked]:translate-x-4" />
      </span>
    </Switch.Root>
  );
}
