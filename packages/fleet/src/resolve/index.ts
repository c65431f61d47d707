export { type CheckOptions, checkFleet, type FleetCheck } from "./check-fleet.ts";
export type { Finding, FleetPath } from "./finding.ts";
export { flattenFleet, type PlacedNode, scheduleKey } from "./flatten-fleet.ts";
export { nearestKey } from "./unknown-keys.ts";
export { withDefaults } from "./with-defaults.ts";
