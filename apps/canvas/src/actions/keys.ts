const SEQUENCE_MS = 1500;

type Press = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey" | "timeStamp">;

/** A press as actions write it: `c`, `?`, `mod+k`, `mod+shift+z`. */
export function nameOf({ key, ctrlKey, metaKey, altKey, shiftKey }: Press): string {
  // AltGr and Option are how many layouts type `[` and `]`, so with a symbol they are not modifiers.
  if (altKey && /^[^a-z0-9]$/i.test(key)) return key;
  const shifted = shiftKey && /^[a-z]/i.test(key);
  return [(ctrlKey || metaKey) && "mod", altKey && "alt", shifted && "shift", key.toLowerCase()]
    .filter(Boolean)
    .join("+");
}

/** Gives a function that is told of each press, and answers with the binding that it completes. */
export function keyReader(): (press: Press, bindings: readonly string[]) => string | null {
  let begun: { name: string; at: number } | null = null;
  return (press, bindings) => {
    const name = nameOf(press);
    const keys = begun && press.timeStamp - begun.at < SEQUENCE_MS ? `${begun.name} ${name}` : name;
    begun = bindings.some((binding) => binding.startsWith(`${name} `)) ? { name, at: press.timeStamp } : null;
    return bindings.includes(keys) ? keys : null;
  };
}

/** The caps to draw for a binding. */
export const capsOf = (binding: string, mac: boolean): string[] =>
  binding
    .split(/ |(?<=\w)\+/)
    .map((key) => (key === "mod" ? (mac ? "⌘" : "Ctrl") : key.charAt(0).toUpperCase() + key.slice(1)));
