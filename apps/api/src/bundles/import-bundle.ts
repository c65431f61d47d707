import { type FleetPath, flattenFleet } from "@flotilla/fleet/resolve";
import { type Bundle, type BundleImported, type FleetNode, fieldName, formatBytes, limits } from "@flotilla/protocol";
import type { Json } from "../a2a/model.ts";
import type { Ctx } from "../ctx.ts";
import { cleanPath } from "../files/file-path.ts";
import { createFleet } from "../fleets/apply-fleet.ts";
import { groupBy } from "../fleets/load-standing.ts";
import type { PlannedNode } from "../fleets/plan/make-plan.ts";
import { checkedFleet } from "../fleets/read-fleet-body.ts";
import { invalidField } from "../http/validate.ts";
import { DEFAULT_TIER } from "../workspaces/new-workspaces.ts";

const BUNDLE_NAMES: Record<string, string> = { children: "sub_workspaces", files: "prompts", role: "description" };

/** From the path in a fleet whose one root is the bundle. */
const fieldAt = ([_workspaces, _root, ...path]: FleetPath): string =>
  fieldName(path.map((key) => BUNDLE_NAMES[key] ?? key));

/** `cards` gets each node's card, parents first. */
function nodeOf(bundle: Bundle, path: FleetPath, cards: (Json | undefined)[]): FleetNode {
  const { name, description, tier, runtime, model, system_prompt, tools, agent_card: card } = bundle;
  if (card && Buffer.byteLength(JSON.stringify(card)) > limits.agentCardBytes)
    throw invalidField(fieldName([...path, "agent_card"]), `must be at most ${formatBytes(limits.agentCardBytes)}`);
  cards.push(card ?? undefined);
  const ofSkills = (bundle.skills ?? []).flatMap(({ id, files = {} }, index) =>
    Object.entries(files).map(([file, content]) => {
      const field = fieldName([...path, "skills", index]);
      return [cleanPath(`skills/${cleanPath(id, field)}/${cleanPath(file, field)}`, field), content];
    }),
  );
  return {
    name,
    role: description,
    tier: tier ?? DEFAULT_TIER,
    runtime,
    model,
    system_prompt,
    config: { ...bundle.config, ...(tools?.length ? { tools } : {}) },
    files: { ...bundle.prompts, ...Object.fromEntries(ofSkills) },
    children: bundle.sub_workspaces?.map((child, index) => nodeOf(child, [...path, "sub_workspaces", index], cards)),
  };
}

/** Makes a new workspace of the bundle and of each below it, all or nothing. */
export async function importBundle(ctx: Ctx, bundle: Bundle): Promise<BundleImported> {
  const inOrder: (Json | undefined)[] = [];
  const source = checkedFleet({ name: bundle.name, workspaces: [nodeOf(bundle, [], inOrder)] }, fieldAt, {
    once: true,
  });
  const cards = new Map(flattenFleet(source.fleet).map(({ node }, index) => [node, inOrder[index]]));
  const { nodes } = await createFleet(ctx, { ...source, cards });

  const teams = groupBy(nodes, ({ parentId }) => parentId);
  const answerFor = ({ id, name }: PlannedNode): BundleImported => ({
    workspace_id: id,
    name,
    status: "provisioning",
    children: teams.get(id)?.map(answerFor),
  });
  return answerFor(nodes[0] as PlannedNode);
}
