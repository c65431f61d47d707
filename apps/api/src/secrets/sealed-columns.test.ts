import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sealedColumns } from "./sealed-columns.ts";

test("whatever seals a value has its column listed, so that a rekey finds it", () => {
  const sources = new URL("..", import.meta.url);
  const sealing = readdirSync(sources, { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file) && file !== "secrets/reseal.ts")
    .filter((file) => readFileSync(new URL(file, sources), "utf8").includes(".seal("));
  expect(sealing.sort()).toEqual(sealedColumns.map((column) => column.sealedIn).sort());
});
