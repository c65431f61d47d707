const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown };

function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
  const digits = context?.source;
  return typeof value === "number" && rawJSON && digits && digits !== String(value) ? rawJSON(digits) : value;
}

/** Parses JSON so that `JSON.stringify` gives back every number as it was written, even one that a double would round. */
export const parseExact = (text: string): unknown => JSON.parse(text, keepDigits);

export const prettyJson = (value: unknown): string => JSON.stringify(value, null, 2);
