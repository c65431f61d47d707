import type { ReactNode } from "react";
import { capsOf } from "./keys.ts";

export function KeyCaps({ binding }: { binding: string }): ReactNode {
  return (
    <span className="ml-auto flex shrink-0 gap-1 max-md:hidden">
      {capsOf(binding, /Mac|iPad/.test(navigator.userAgent)).map((cap) => (
        <kbd key={cap} className="min-w-5 rounded border bg-surface px-1 text-center font-sans text-muted text-xs/4.5">
          {cap}
        </kbd>
      ))}
    </span>
  );
}
