import type { ReactNode } from "react";

export function Logo({ size }: { size: number }): ReactNode {
  return (
    <svg width={size} height={size} viewBox="0 0 32 32" aria-hidden="true" className="shrink-0">
      <rect width="32" height="32" rx="8" className="fill-ink" />
      <path d="M17 6v14h9zM14.5 11v9H8zM6.5 22h19l-3 4h-13z" className="fill-surface" />
    </svg>
  );
}
