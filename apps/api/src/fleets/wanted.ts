import { type FleetPath, flattenFleet, type PlacedNode, withDefaults } from "@flotilla/fleet/resolve";
import { type Fleet, type FleetNode, formatBytes, limits } from "@flotilla/protocol";
import type { Json } from "../a2a/model.ts";
import { AppError } from "../errors.ts";
import { cleanPath, SYSTEM_PROMPT_FILE } from "../files/file-path.ts";
import type { Template } from "../templates/templates.ts";
import { CONFIG_FIELDS } from "./settings.ts";

/** A fleet, and where in its request it came from. */
export interface FleetSource {
  fleet: Fleet;
  /** The request's name for a place in the fleet. */
  fieldAt(path: FleetPath): string;
  /** What only a bundle can bring. */
  cards?: Map<FleetNode, Json | undefined>;
}

/** A node with the fleet's defaults filled in. */
export interface Wanted {
  node: FleetNode;
  /** The request's name for the node, or for a field of it. */
  field(...path: FleetPath): string;
  parent: Wanted | undefined;
  template: Template | undefined;
  config: Map<string, unknown>;
  files: Map<string, string>;
  card: Json | undefined;
}

/** Runs checks that were written for one workspace's request, and makes their refusal name the node. */
export function checking<T>(wanted: Pick<Wanted, "field">, checks: () => T): T {
  try {
    return checks();
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const inner = error.details.extra?.field as string | undefined;
    const field = inner ? wanted.field(inner) : wanted.field();
    const message = inner
      ? field + error.message.slice(inner.length)
      : [field, error.message].filter(Boolean).join(": ");
    throw new AppError(error.code, message, { extra: { field } });
  }
}

const ROW_BYTES = 256;
/** A memory is also kept folded, and indexed by every group of three letters. */
const MEMORY_FACTOR = 8;

function weigh({ node, config, files, template }: Wanted): number {
  const texts = [
    JSON.stringify([...config]),
    ...files.values(),
    ...(template?.files ?? []).map(([, content]) => content),
  ];
  const remembered = (node.initial_memories ?? []).map(({ content }) => content);
  const bytes = (all: string[]): number => all.reduce((sum, text) => sum + ROW_BYTES + text.length, 0);
  return bytes(texts) + MEMORY_FACTOR * bytes(remembered);
}

function filesOf(node: FleetNode): Map<string, string> {
  const files = new Map(Object.entries(node.files ?? {}).map(([path, content]) => [cleanPath(path, "files"), content]));
  return node.system_prompt === undefined ? files : files.set(SYSTEM_PROMPT_FILE, node.system_prompt);
}

/** Parents first. A small file can stand for a great deal, since every node gets a copy of the defaults. */
export function wantedBy(source: FleetSource, templates: Map<string, Template>): Wanted[] {
  const all = new Map<PlacedNode | undefined, Wanted>();
  let weight = 0;
  for (const placed of flattenFleet(source.fleet)) {
    const node = withDefaults(placed.node, source.fleet.defaults);
    const field = (...path: FleetPath): string => source.fieldAt([...placed.path, ...path]);
    const named = CONFIG_FIELDS.filter((key) => node[key] !== undefined).map((key) => [key, node[key]] as const);
    const wanted: Wanted = {
      node,
      field,
      parent: all.get(placed.parent),
      template: node.template === undefined ? undefined : templates.get(node.template),
      config: new Map([...Object.entries(node.config ?? {}), ...named]),
      files: checking({ field }, () => filesOf(node)),
      card: source.cards?.get(placed.node),
    };
    weight += weigh(wanted);
    if (weight > limits.fleetExpandedBytes) {
      const most = formatBytes(limits.fleetExpandedBytes);
      throw new AppError("too_large", `with its defaults and templates filled in, a fleet can be ${most}; split it`);
    }
    all.set(placed, wanted);
  }
  return [...all.values()];
}
