export type Theme = "system" | "light" | "dark";

const KEY = "flotilla.theme";

/** Runs in the head, before the first paint, so that a chosen theme never flashes. */
export const applyThemeScript = `try{document.documentElement.dataset.theme=localStorage.getItem("${KEY}")||"system"}catch{}`;

export const currentTheme = (): Theme => (document.documentElement.dataset.theme as Theme | undefined) ?? "system";

export function chooseTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}
