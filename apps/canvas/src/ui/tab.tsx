import { Tabs } from "radix-ui";
import type { ReactNode } from "react";

export function Tab({ value, children }: { value: string; children: ReactNode }): ReactNode {
  return (
    <Tabs.Trigger
      value={value}
      className="-mb-px h-9 whitespace-nowrap border-[transparent] border-b-2 font-medium text-muted transition-colors hover:text-ink data-[state=active]:border-ink data-[state=active]:text-ink"
    >
      {children}
    </Tabs.Trigger>
  );
}
