export const dollars = (cents: number): string =>
  (cents / 100).toLocaleString("en-US", { style: "currency", currency: "USD" });

/** Null for no amount at all. A comma is taken only between thousands, since `1,50` must never become 150. */
export function centsOf(text: string): number | null {
  if (text.trim() === "") return null;
  const [, whole, fraction = ""] = /^\$?(\d{1,10}|\d{1,3}(?:,\d{3}){1,2})(?:\.(\d{1,2}))?$/.exec(text.trim()) ?? [];
  if (!whole) throw new Error("Write an amount in dollars, such as 25 or 12.50.");
  return Number(whole.replaceAll(",", "")) * 100 + Number(fraction.padEnd(2, "0"));
}
