import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";

export const menuItem =
  "flex h-8 cursor-pointer select-none items-center gap-2 rounded-md px-2 outline-none data-disabled:cursor-default data-highlighted:bg-sunken data-disabled:opacity-45";

export const menuLabel = "px-2 py-1.5 text-muted text-xs";
export const menuRule = "-mx-1 my-1 border-t";

interface MenuProps {
  trigger: ReactNode;
  align?: "start" | "end";
  children: ReactNode;
}

export function Menu({ trigger, align = "end", children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          collisionPadding={8}
          sideOffset={6}
          className="z-30 max-h-(--radix-dropdown-menu-content-available-height) min-w-48 max-w-80 animate-appear overflow-y-auto rounded-lg border bg-surface p-1 shadow-float outline-none"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** Runs once a closing menu has given the focus back to its button, so that a dialog returns it there too. */
export function afterMenu(run: () => void): void {
  // Radix gives it back in a timer that it starts on unmounting, which is after this call.
  setTimeout(() => setTimeout(run));
}
