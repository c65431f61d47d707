import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useCanAdmin } from "../session/session-store.ts";
import { Tag } from "./section.tsx";
import { Toggle } from "./toggle.tsx";

interface OpeningRowProps {
  name: string;
  tag?: string;
  /** Lines under the name. They are inside a button, so they hold only text. */
  summary: ReactNode;
  enabled: boolean;
  /** Left out when it can no longer be switched on. */
  onEnable?: (enabled: boolean) => Promise<unknown>;
  /** Mounted only while the row is open. */
  children: ReactNode;
}

/** A row for something that works by itself: it can be switched off, and opens to its details. */
export function OpeningRow({ name, tag, summary, enabled, onEnable, children }: OpeningRowProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <li aria-label={name}>
      <div className="flex items-start gap-2 pr-3">
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          className="group flex min-w-0 flex-1 gap-1.5 rounded-lg py-2.5 pl-2.5 text-left -outline-offset-2"
        >
          <ChevronRight
            size={14}
            className="mt-[3px] shrink-0 text-muted transition-transform group-hover:text-ink group-aria-expanded:rotate-90"
            aria-hidden
          />
          <span className="flex min-w-0 flex-1 flex-col gap-0.5">
            <span className="flex items-center gap-2">
              <span className={`wrap-anywhere font-medium ${open ? "" : "line-clamp-1"}`}>{name}</span>
              {tag && (
                <span className="flex shrink-0">
                  <Tag>{tag}</Tag>
                </span>
              )}
            </span>
            <span className="wrap-anywhere flex flex-col gap-0.5 text-muted text-xs">{summary}</span>
          </span>
        </button>
        {onEnable && (
          <div className="md:pt-1.5">
            <Toggle label={`Enable ${name}`} checked={enabled} onChange={onEnable} />
          </div>
        )}
      </div>
      {open && <div className="flex flex-col gap-3 px-3 pt-0.5 pb-3">{children}</div>}
    </li>
  );
}

/** The buttons of an open row, with the one that removes it set apart. Viewers get none. */
export function RowActions({ remove, children }: { remove: ReactNode; children: ReactNode }): ReactNode {
  if (!useCanAdmin()) return null;
  return (
    <div className="flex items-start justify-between gap-1.5">
      <div className="flex flex-wrap gap-1.5">{children}</div>
      {remove}
    </div>
  );
}

export function RowPart({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-1 text-xs">
      <h4 className="font-medium text-soft">{title}</h4>
      {children}
    </div>
  );
}
