import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const patience = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 20_000, interval: 25 } } };

// CI has two cores. The server's tests often wait on timers, so they take a third worker, which would starve a browser.
const first = { maxWorkers: 3, sequence: { groupOrder: 1 } };
const second = { maxWorkers: 2, sequence: { groupOrder: 2 } };

// Tests of the sources need no build of the SDK. Those in e2e use the built one, as a user does.
const sdkSource = (file) => fileURLToPath(new URL(`packages/sdk/src/${file}.ts`, import.meta.url));
const resolve = { alias: { "@flotilla/sdk/internal": sdkSource("internal"), "@flotilla/sdk": sdkSource("index") } };

export default defineConfig({
  test: {
    projects: [
      {
        resolve,
        test: { name: "unit", include: ["{packages/*,apps/cli,apps/canvas}/src/**/*.test.ts"], ...second, ...patience },
      },
      {
        resolve,
        test: {
          name: "api",
          include: ["apps/api/src/**/*.test.ts"],
          // Loading the server costs more than most of these files' tests.
          isolate: false,
          unstubEnvs: true,
          globalSetup: ["apps/api/test/postgres-setup.ts"],
          ...first,
          ...patience,
        },
      },
      {
        test: {
          name: "e2e",
          include: ["e2e/**/*.test.ts"],
          globalSetup: ["e2e/support/blank-cluster.ts"],
          ...second,
          ...patience,
        },
      },
    ],
  },
});
