import type { FleetDefaults, FleetNode } from "@flotilla/protocol";

function mergePlugins(plugins: string[]): string[] {
  const kept = new Set<string>();
  for (const plugin of plugins) {
    if (/^[!-]/.test(plugin)) kept.delete(plugin.slice(1));
    else kept.add(plugin);
  }
  return [...kept];
}

/** A node's value replaces the default, but its plugins add to them, and its routing replaces them category by category. */
export function withDefaults(node: FleetNode, defaults: FleetDefaults = {}): FleetNode {
  const own = Object.fromEntries(Object.entries(node).filter(([, value]) => value !== undefined));
  const merged: FleetNode = { ...defaults, ...own, name: node.name };
  if (merged.plugins) merged.plugins = mergePlugins([...(defaults.plugins ?? []), ...(node.plugins ?? [])]);
  if (merged.category_routing) merged.category_routing = { ...defaults.category_routing, ...node.category_routing };
  return merged;
}
