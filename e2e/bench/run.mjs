// Runs a benchmark that is written in TypeScript, which Node 20 cannot load by itself.
import { fileURLToPath } from "node:url";
import { createViteServer } from "vitest/node";

const vite = await createViteServer({
  configFile: false,
  root: fileURLToPath(new URL("..", import.meta.url)),
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
try {
  await vite.ssrLoadModule(`/bench/${process.argv[2]}.ts`);
} finally {
  await vite.close();
}
