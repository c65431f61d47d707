import { type LucideIcon, Plus } from "lucide-react";
import { type ReactNode, useId } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { Button } from "./button.tsx";

export const rowList = "divide-y rounded-lg border";
export const listRow = "flex min-h-11 items-center gap-2 py-1.5 pr-1.5 pl-3";

interface SectionProps {
  title: string;
  hint?: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Section({ title, hint, action, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} tabIndex={-1} className="flex flex-col gap-2 outline-none">
      <div className="flex min-h-7 items-center justify-between gap-3">
        <div className="min-w-0">
          <h3 id={id} className="font-semibold">
            {title}
          </h3>
          {hint && <p className="mt-0.5 text-pretty text-muted text-xs">{hint}</p>}
        </div>
        {action && <div className="flex shrink-0">{action}</div>}
      </div>
      {children}
    </section>
  );
}

/** A small button that starts a change: hidden from viewers, and off while disconnected. */
export function ChangeButton(props: { icon?: LucideIcon; onClick: () => void; children: ReactNode }): ReactNode {
  const needsServer = useNeedsServer();
  return useIsAdmin() && <Button size="small" icon={Plus} {...props} {...needsServer} />;
}

export function NothingYet({ children }: { children: ReactNode }): ReactNode {
  return <p className="rounded-lg border border-dashed px-3 py-2.5 text-muted">{children}</p>;
}

export function Tag({ children }: { children: ReactNode }): ReactNode {
  return <span className="min-w-0 truncate rounded bg-sunken px-1.5 py-0.5 text-soft text-xs">{children}</span>;
}

export function CodeBlock({ label, children }: { label: string; children: string }): ReactNode {
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for controls
    <pre
      role="group"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
      tabIndex={0}
      className="wrap-anywhere max-h-64 overflow-y-auto whitespace-pre-wrap rounded-md border bg-page p-2 text-soft text-xs"
    >
      {children}
    </pre>
  );
}
