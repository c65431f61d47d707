import type { Session } from "@flotilla/protocol";
import { BookOpen, Check, CircleUser, Keyboard, LogOut } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { signOut } from "../session/session-store.ts";
import { IconButton } from "../ui/button.tsx";
import { afterMenu, Menu, menuItem, menuLabel, menuRule } from "../ui/menu.tsx";
import { reportFailure } from "../ui/toast.tsx";
import { chooseTheme, themes, useTheme } from "./theme.ts";
import { showOverlay } from "./view-store.ts";

export function AccountMenu({ session }: { session: Session }): ReactNode {
  const theme = useTheme();
  return (
    <Menu trigger={<IconButton label="Account and theme" icon={CircleUser} />}>
      <DropdownMenu.Label className={menuLabel}>Signed in as {session.role}</DropdownMenu.Label>
      <DropdownMenu.RadioGroup value={theme} aria-label="Theme">
        {themes.map(({ value, word, icon: Icon }) => (
          <DropdownMenu.RadioItem key={value} value={value} className={menuItem} onSelect={() => chooseTheme(value)}>
            <Icon size={14} className="text-muted" aria-hidden />
            {word}
            <DropdownMenu.ItemIndicator className="ml-auto">
              <Check size={14} aria-hidden />
            </DropdownMenu.ItemIndicator>
          </DropdownMenu.RadioItem>
        ))}
      </DropdownMenu.RadioGroup>
      <DropdownMenu.Separator className={menuRule} />
      <DropdownMenu.Item className={`${menuItem} max-md:hidden`} onSelect={() => afterMenu(() => showOverlay("help"))}>
        <Keyboard size={14} className="text-muted" aria-hidden />
        Keyboard shortcuts
      </DropdownMenu.Item>
      <DropdownMenu.Item asChild className={menuItem}>
        <a href="/docs" target="_blank" rel="noreferrer">
          <BookOpen size={14} className="text-muted" aria-hidden />
          API reference
        </a>
      </DropdownMenu.Item>
      <DropdownMenu.Item
        className={menuItem}
        onSelect={() => signOut().catch((error: unknown) => reportFailure("Could not sign out.", error))}
      >
        <LogOut size={14} className="text-muted" aria-hidden />
        Sign out
      </DropdownMenu.Item>
    </Menu>
  );
}
