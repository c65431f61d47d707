const NAME_CHARACTERS = 60;

/** Where a value is, as an error names it: `issue.labels[0]`. The root is `""`. */
export function pathTo(parent: string, key: PropertyKey): string {
  if (typeof key === "number") return `${parent}[${key}]`;
  // Not `cutText`, which is too slow to run for every name in a payload.
  const name = String(key).slice(0, NAME_CHARACTERS).toWellFormed() || '""';
  return parent ? `${parent}.${name}` : name;
}
