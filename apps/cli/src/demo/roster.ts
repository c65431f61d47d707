import type { DeliveryMode } from "@flotilla/protocol";

export interface Character {
  name: string;
  job: string;
  parent?: string;
  mode: DeliveryMode;
  canvas: { x: number; y: number };
}

/** A team that ships a release. Parents come before their children. */
export const roster: readonly Character[] = [
  { name: "Coordinator", job: "Plans the release", mode: "poll", canvas: { x: 330, y: 0 } },
  { name: "Researcher", job: "Studies feedback", parent: "Coordinator", mode: "push", canvas: { x: 0, y: 216 } },
  { name: "Engineer", job: "Builds the features", parent: "Coordinator", mode: "push", canvas: { x: 500, y: 216 } },
  { name: "Writer", job: "Writes the docs", parent: "Researcher", mode: "poll", canvas: { x: 0, y: 400 } },
  { name: "Reviewer", job: "Reviews changes", parent: "Engineer", mode: "push", canvas: { x: 336, y: 400 } },
  { name: "Tester", job: "Runs the test suite", parent: "Engineer", mode: "poll", canvas: { x: 664, y: 400 } },
];
