import { Tabs } from "radix-ui";
import { type ReactNode, useState } from "react";

export function Tab({ value, children }: { value: string; children: ReactNode }): ReactNode {
  // Radix focuses a clicked tab from script, which after typing counts as keyboard focus and would draw the ring.
  const [clicked, setClicked] = useState(false);
  return (
    <Tabs.Trigger
      value={value}
      onPointerDown={() => setClicked(true)}
      onBlur={() => setClicked(false)}
      className="group -mb-px h-9 outline-none whitespace-nowrap border-[transparent] border-b-2 font-medium text-muted transition-colors hover:text-ink data-[state=active]:border-ink data-[state=active]:text-ink"
    >
      <span className={`-mx-1.5 rounded-md px-1.5 py-1 outline-busy ${clicked ? "" : "group-focus-visible:outline-2"}`}>
        {children}
      </span>
    </Tabs.Trigger>
  );
}
