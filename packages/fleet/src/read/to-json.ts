import { checkDepth } from "./budget.ts";
import { isNothing, type Text, type Tree } from "./tree.ts";

const NUMBERS = new Set([
  "tier",
  "idle_interval_seconds",
  "max_concurrent_tasks",
  "budget_limit",
  "interval_secs",
  "max_chain",
  "x",
  "y",
]);
const SWITCHES = new Set(["external", "enabled", "public_card"]);
const NAMES = new Set(["name", "id"]);

const DECIMAL = /^[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

/** Below `config` any value may have any type, and below `files` and `category_routing` the keys are no fields. */
type Region = "fields" | "free" | "text";
const REGIONS = new Map<string, Region>([
  ["config", "free"],
  ["files", "text"],
  ["category_routing", "text"],
]);

/** The tree as JSON. A scalar is the text that was typed, unless its field takes a number or a switch. */
export function toJson(tree: Tree, field = "", region: Region = "fields", depth = 0): unknown {
  checkDepth(tree.at, depth);
  if (tree.kind === "broken") return null;
  if (tree.kind === "text") return region === "free" ? freeValue(tree) : fieldValue(tree, field);
  if (tree.kind === "list") return tree.items.map((item) => toJson(item, "", region, depth + 1));
  return Object.fromEntries(
    [...tree.entries].map(([key, { value }]) => [
      key,
      region === "fields" ? toJson(value, key, REGIONS.get(key), depth + 1) : toJson(value, "", region, depth + 1),
    ]),
  );
}

function fieldValue(scalar: Text, field: string): unknown {
  const { text } = scalar;
  if (isNothing(scalar) && !(NAMES.has(field) && /^null$/i.test(text))) return null;
  if (NUMBERS.has(field) && DECIMAL.test(text)) return Number(text);
  if (SWITCHES.has(field) && /^(?:true|yes|on|false|no|off)$/i.test(text)) return /^(?:true|yes|on)$/i.test(text);
  return text;
}

/** Only what JSON would write as a number is one, so `007` and a 19-digit id keep their digits. */
function freeValue(scalar: Text): unknown {
  const { text, plain } = scalar;
  if (!plain) return text;
  if (isNothing(scalar)) return null;
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  const number = JSON_NUMBER.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(number) && (!/^-?\d+$/.test(text) || String(number) === text) ? number : text;
}
