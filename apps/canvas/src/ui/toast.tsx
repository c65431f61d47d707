import { X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { create } from "zustand";
import { reasonOf } from "../api/request.ts";
import { Button, IconButton } from "./button.tsx";

const SHOWN_MS = 6000;
const SHOWN_WITH_ACTION_MS = 20_000;

interface Notice {
  text: string;
  failure?: boolean;
  action?: { label: string; run: () => void };
}

const useToast = create<{ notice: Notice | null }>(() => ({ notice: null }));

export const dismissToast = (): void => useToast.setState({ notice: null });

/** Confirms something briefly, in place of any earlier toast. */
export function toast(text: string, options: Omit<Notice, "text"> = {}): void {
  useToast.setState({ notice: { text, ...options } });
}

/** Tells of a failed action that has no form of its own to show the reason in. It stays until dismissed. */
export function reportFailure(what: string, error: unknown): void {
  toast(`${what} ${reasonOf(error)}`, { failure: true });
}

function Shown({ notice }: { notice: Notice }): ReactNode {
  const [held, setHeld] = useState(false);
  const { text, failure, action } = notice;

  useEffect(() => {
    if (notice.failure || held) return;
    const timer = setTimeout(dismissToast, notice.action ? SHOWN_WITH_ACTION_MS : SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, held]);

  function act(): void {
    dismissToast();
    action?.run();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the handlers only hold the timer
    <div
      role={failure ? "alert" : "status"}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
      className={`pointer-events-auto fixed inset-x-4 bottom-20 z-50 mx-auto flex w-fit max-w-[min(32rem,100vw-2rem)] animate-appear items-center gap-2 rounded-lg border border-line-strong bg-card py-1.5 pr-1.5 pl-3.5 shadow-float ${failure ? "text-bad" : ""}`}
    >
      <span className="wrap-anywhere mr-1">{text}</span>
      {action && (
        <Button size="small" onClick={act}>
          {action.label}
        </Button>
      )}
      <IconButton label="Dismiss" icon={X} onClick={dismissToast} />
    </div>
  );
}

export function Toast(): ReactNode {
  const notice = useToast((state) => state.notice);
  // A region must exist before its text does, or screen readers miss it.
  return <div aria-live="polite">{notice && <Shown notice={notice} />}</div>;
}
