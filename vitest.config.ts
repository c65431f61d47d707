import { defineConfig } from "vitest/config";

const patience = { testTimeout: 60_000, hookTimeout: 120_000, expect: { poll: { timeout: 20_000, interval: 25 } } };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { name: "unit", include: ["{packages/*,apps/cli,apps/canvas}/src/**/*.test.ts"], ...patience } },
      {
        test: {
          name: "api",
          include: ["apps/api/src/**/*.test.ts"],
          globalSetup: ["apps/api/test/postgres-setup.ts"],
          ...patience,
        },
      },
      { test: { name: "e2e", include: ["e2e/**/*.test.ts"], ...patience } },
    ],
  },
});
