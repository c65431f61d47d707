import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export default defineConfig({
  entry: ["src/index.ts", "src/internal.ts"],
  platform: "node",
  // The types take in those of `protocol`, which is not published, so their project file stands above both.
  dts: { tsconfig: fromRoot("packages/tsconfig.sdk.json"), tsgo: { path: fromRoot("node_modules/.bin/tsc") } },
  deps: { onlyBundle: false },
});
