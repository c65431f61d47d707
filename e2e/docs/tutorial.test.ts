import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { productForTest } from "../support/fixtures.ts";
import { launch, repoRoot } from "../support/process.ts";

test("the tutorial's commands run as written and print what it shows", async () => {
  const page = await readFile(join(repoRoot, "docs/tutorial.md"), "utf8");
  const blocks = (language: string): string =>
    [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms"))].map(([, code]) => code).join("");
  expect(blocks("text")).toMatch(/^awaiting_agent\n.*\noffline\n$/s);

  const product = await productForTest({ env: { FLOTILLA_OFFLINE_AFTER_SECS: "4" } });
  const env = { PLATFORM_URL: product.url, ADMIN_TOKEN: product.adminToken };
  const shell = launch("sh", ["-eu", "-c", blocks("sh")], { env });
  onTestFinished(() => void shell.child.kill());
  expect(await shell.exited).toEqual({ code: 0, signal: null, stderr: "", stdout: blocks("text") });
});
