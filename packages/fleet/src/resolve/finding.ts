/** From the top of a fleet down to one value: `["workspaces", 0, "name"]`. */
export type FleetPath = (string | number)[];

export interface Finding {
  path: FleetPath;
  /** Words that follow the path's name: "must be a number". */
  problem: string;
}
