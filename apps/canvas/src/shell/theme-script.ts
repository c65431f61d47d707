export const THEME_KEY = "flotilla.theme";

/** Runs in the head, before the first paint, so that a chosen theme never flashes. */
export const applyThemeScript = `try{document.documentElement.dataset.theme=localStorage.getItem("${THEME_KEY}")||"system"}catch{}`;
