import { cutText, type FleetChange } from "@flotilla/protocol";
import { printable } from "../output/print.ts";
import { counted } from "../output/wording.ts";

type Field = NonNullable<FleetChange["fields"]>[number];

const SIGNS = { create: "+", update: "~", remove: "-" } as const;
const DONE = { create: "created", update: "updated", remove: "removed" } as const;
const SHORT_VALUE = 50;
const WIDTH = 110;
const MOST_LINES = 12;
/** How much of what two long lines share is shown before the place where they part. */
const LEAD_IN = 30;

/** A change as lines that are safe on a terminal: `~ workspace Scout`, then what differs in it. */
export function describeChange({ action, kind, name, workspace, fields = [] }: FleetChange): string[] {
  const heading = `${SIGNS[action]} ${kind} ${name}${workspace ? ` (in ${workspace})` : ""}`;
  return [heading, ...fields.flatMap(describeField).map((line) => `    ${line}`)].map(printable);
}

/** `3 to create, 1 to update`, or once it is done `3 created, 1 updated`. */
export function countChanges(changes: readonly FleetChange[], done: boolean): string {
  return (["create", "update", "remove"] as const)
    .map((action) => ({ action, count: changes.filter((change) => change.action === action).length }))
    .filter(({ count }) => count > 0)
    .map(({ action, count }) => `${count} ${done ? DONE[action] : `to ${action}`}`)
    .join(", ");
}

function describeField({ field, from, to }: Field): string[] {
  const [before = "", after = ""] = [from, to].map((value) => (isAbsent(value) ? "none" : JSON.stringify(value)));
  if (before.length <= SHORT_VALUE && after.length <= SHORT_VALUE) return [`${field}: ${before} -> ${after}`];
  return [`${field}:`, ...differingLines(linesOf(from), linesOf(to)).map((line) => `  ${line}`)];
}

const isAbsent = (value: unknown): boolean => value === null || value === undefined;

const linesOf = (value: unknown): string[] =>
  isAbsent(value) ? [] : (typeof value === "string" ? value : JSON.stringify(value, null, 2)).split("\n");

/** The lines between the start and the end that both texts share. */
function differingLines(before: string[], after: string[]): string[] {
  const start = sharedLength(before, after);
  const end = sharedLength(before.slice(start).reverse(), after.slice(start).reverse());
  const [gone, come] = [before.slice(start, before.length - end), after.slice(start, after.length - end)];
  const [was = "", is = ""] = [gone[0], come[0]];
  const isLong = Math.max(was.length, is.length) > WIDTH;
  const skipped = isLong ? Math.max(sharedLength(was, is) - LEAD_IN, 0) : 0;
  return [...marked("-", gone, skipped), ...marked("+", come, skipped)];
}

function sharedLength(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function marked(sign: string, lines: string[], skipped: number): string[] {
  const shown = lines.slice(0, MOST_LINES).map((whole, index) => {
    const line = index === 0 && skipped > 0 ? `…${whole.slice(skipped).toWellFormed()}` : whole;
    const start = cutText(line, WIDTH);
    return `${sign} ${start}${start === line ? "" : "…"}`;
  });
  return lines.length > MOST_LINES
    ? [...shown, `${sign} … and ${counted(lines.length - MOST_LINES, "more line")}`]
    : shown;
}
