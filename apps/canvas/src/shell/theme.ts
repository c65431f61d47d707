import { type LucideIcon, Monitor, Moon, Sun } from "lucide-react";
import { create } from "zustand";
import { THEME_KEY } from "./theme-script.ts";

export type Theme = "system" | "light" | "dark";

export const themes: { value: Theme; word: string; icon: LucideIcon }[] = [
  { value: "system", word: "System", icon: Monitor },
  { value: "light", word: "Light", icon: Sun },
  { value: "dark", word: "Dark", icon: Moon },
];

export const useTheme = create<Theme>(
  () => (globalThis.document?.documentElement.dataset.theme as Theme | undefined) ?? "system",
);

export function chooseTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
  try {
    localStorage.setItem(THEME_KEY, theme);
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}
