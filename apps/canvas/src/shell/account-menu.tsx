import type { Session } from "@flotilla/protocol";
import { BookOpen, Check, CircleUser, LogOut, type LucideIcon, Monitor, Moon, Sun } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useState } from "react";
import { signOut } from "../session/session-store.ts";
import { IconButton } from "../ui/button.tsx";
import { Menu, menuItem } from "../ui/menu.tsx";
import { reportFailure } from "../ui/toast.tsx";
import { chooseTheme, currentTheme, type Theme } from "./theme.ts";

const themes: { value: Theme; word: string; icon: LucideIcon }[] = [
  { value: "system", word: "System", icon: Monitor },
  { value: "light", word: "Light", icon: Sun },
  { value: "dark", word: "Dark", icon: Moon },
];

export function AccountMenu({ session }: { session: Session }): ReactNode {
  const [theme, setTheme] = useState(currentTheme);

  function choose(value: Theme): void {
    chooseTheme(value);
    setTheme(value);
  }

  return (
    <Menu trigger={<IconButton label="Account and theme" icon={CircleUser} />}>
      <DropdownMenu.Label className="px-2 py-1.5 text-muted text-xs">Signed in as {session.role}</DropdownMenu.Label>
      <DropdownMenu.RadioGroup value={theme} aria-label="Theme">
        {themes.map(({ value, word, icon: Icon }) => (
          <DropdownMenu.RadioItem key={value} value={value} className={menuItem} onSelect={() => choose(value)}>
            <Icon size={14} className="text-muted" aria-hidden />
            {word}
            <DropdownMenu.ItemIndicator className="ml-auto">
              <Check size={14} aria-hidden />
            </DropdownMenu.ItemIndicator>
          </DropdownMenu.RadioItem>
        ))}
      </DropdownMenu.RadioGroup>
      <DropdownMenu.Separator className="-mx-1 my-1 border-t" />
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
