import { cp } from "node:fs/promises";
import { defineConfig } from "tsdown";

const path = (relative) => new URL(relative, import.meta.url);

// OpenTelemetry's CommonJS builds have local names that clash with the bundler's own, and cannot be tree-shaken.
const openTelemetryAsModule = {
  name: "opentelemetry-as-module",
  async resolveId(id, importer) {
    if (!id.startsWith("@opentelemetry/")) return null;
    const found = await this.resolve(id, importer, { kind: "import-statement" });
    return found && this.resolve(found.id.replace(/([\\/]build[\\/])src(?=[\\/][^\\/]+$)/, "$1esm"), importer);
  },
};

// These only gather exports. Saying so lets a client command use one of them without loading the server behind the rest.
const INDEXES = /[\\/](?:api|db)[\\/]src[\\/](?:embedded[\\/])?index\.ts$/;

// Everything but `dependencies` is bundled, so `dist` and those packages are the whole product.
export default defineConfig({
  entry: ["src/cli.ts"],
  platform: "node",
  target: "node20",
  shims: true,
  dts: false,
  deps: { onlyBundle: false },
  treeshake: { moduleSideEffects: [{ test: INDEXES, sideEffects: false }] },
  plugins: [openTelemetryAsModule],
  hooks: {
    "build:done": async () => {
      await cp(path("../canvas/out"), path("dist/canvas"), { recursive: true });
      await cp(path("../../migrations"), path("dist/migrations"), { recursive: true });
      await cp(path("../../templates"), path("dist/templates"), { recursive: true });
      await cp(path("../../packages/tools/src/tool-files"), path("dist/tool-files"), { recursive: true });
    },
  },
});
