import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

// Zod's types have comments that silence an error on the next line. The bundler joins the two lines, which would fail
// every project that checks its libraries' types.
const keepIgnoredLines = {
  name: "keep-ignored-lines",
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.fileName.endsWith(".d.mts")) file.code = file.code.replace(/\/\*\* @ts-ignore.*?\*\//g, "\n$&\n");
    }
  },
};

export default defineConfig({
  entry: ["src/index.ts", "src/internal.ts"],
  platform: "node",
  // The types take in those of `protocol`, which is not published, so their project file stands above both.
  dts: { tsconfig: fromRoot("packages/tsconfig.sdk.json"), tsgo: { path: fromRoot("node_modules/.bin/tsc") } },
  plugins: [keepIgnoredLines],
  deps: { onlyBundle: false },
});
