import type { ReactNode } from "react";

/** A tab that is a column of sections. */
export function TabPage({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex shrink-0 flex-col gap-6 p-4">{children}</div>;
}
