import { cp } from "node:fs/promises";
import { defineConfig } from "tsdown";

const path = (relative) => new URL(relative, import.meta.url);

// Everything but `dependencies` is bundled, so `dist` and those packages are the whole product.
export default defineConfig({
  entry: ["src/cli.ts"],
  platform: "node",
  target: "node20",
  shims: true,
  dts: false,
  deps: { onlyBundle: false },
  hooks: {
    "build:done": async () => {
      await cp(path("../canvas/out"), path("dist/canvas"), { recursive: true });
      await cp(path("../../migrations"), path("dist/migrations"), { recursive: true });
    },
  },
});
