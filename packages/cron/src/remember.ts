const MOST_KEPT = 256;

/** Keeps the results of a costly function for its latest arguments. Those come from users, so their number is bounded. */
export function remember<Args extends string[], Result>(work: (...args: Args) => Result): (...args: Args) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (results.has(key)) return results.get(key) as Result;
    const result = work(...args);
    if (results.size === MOST_KEPT) results.delete(results.keys().next().value as string);
    results.set(key, result);
    return result;
  };
}
