import { cp } from "node:fs/promises";
import { defineConfig } from "tsdown";

const path = (relative) => new URL(relative, import.meta.url);

// prom-client requires this package, whose CommonJS build has local names that clash with the bundler's own.
const openTelemetryAsModule = {
  name: "opentelemetry-as-module",
  resolveId(id, importer) {
    return id === "@opentelemetry/api" ? this.resolve(id, importer, { kind: "import-statement" }) : null;
  },
};

// Everything but `dependencies` is bundled, so `dist` and those packages are the whole product.
export default defineConfig({
  entry: ["src/cli.ts"],
  platform: "node",
  target: "node20",
  shims: true,
  dts: false,
  deps: { onlyBundle: false },
  plugins: [openTelemetryAsModule],
  hooks: {
    "build:done": async () => {
      await cp(path("../canvas/out"), path("dist/canvas"), { recursive: true });
      await cp(path("../../migrations"), path("dist/migrations"), { recursive: true });
    },
  },
});
