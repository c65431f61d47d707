// `npm run bench:canvas [load] [pan] [table] [renders]`. docs/performance.md gives the method.
import { availableParallelism, cpus, loadavg } from "node:os";
import type { Page } from "playwright-core";
import { watchCardRenders } from "../canvas/support/card-renders.ts";
import { launchChromium } from "../canvas/support/chromium.ts";
import { startProduct } from "../support/product.ts";
import { quantile } from "./figures.ts";
import { beat, type Fleet, keepBusy, seedFleet } from "./fleets.ts";
import { COUNT_EVENTS, type FrameTimes, panning, SCROLLING, timeFrames } from "./frames.ts";

const LOADS = 5;
const MOTION_MS = 6000;
/** Each change is about three events on `/ws`, so these make just over 200 a second. */
const CHANGES_PER_SECOND = 70;

const load = loadavg()[0]?.toFixed(1);
const product = await startProduct({ env: { FLOTILLA_RATE_LIMIT: "0", FLOTILLA_OFFLINE_AFTER_SECS: "3600" } });
const browser = await launchChromium().catch(async (error: unknown) => {
  await product.stop();
  throw error;
});

const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const verdict = (target: string, met: boolean): string => `${target}: ${met ? "met" : "MISSED"}`;
const ms = (value: number, digits = 1): string => `${value.toFixed(digits)} ms`;

/** A signed-in page with nothing cached, which is closed after `use`. */
async function withPage<T>({ token }: Fleet, use: (page: Page) => Promise<T>): Promise<T> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, baseURL: product.url });
  context.setDefaultTimeout(120_000);
  await context.request.post("/auth/session", { data: { token }, headers: { Origin: product.url } });
  await context.addInitScript(COUNT_EVENTS);
  return use(await context.newPage()).finally(() => context.close());
}

/** From navigation until the cards are painted and a press of Zoom in has been answered on screen. */
const USABLE = `window.usableAt = (async () => {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector("[data-stop]")) await frame();
  const viewport = document.querySelector(".react-flow__viewport");
  const before = viewport.style.transform;
  while (viewport.style.transform === before) {
    await frame();
    document.querySelector('[aria-label="Zoom in"]').click();
  }
  await frame();
  await frame();
  return performance.now();
})()`;

async function timeLoad(fleet: Fleet): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < LOADS; run++) {
    await fleet.admin("PUT", "/canvas/viewport", { x: 0, y: 0, zoom: 1 });
    await withPage(fleet, async (page) => {
      await page.addInitScript(USABLE);
      await page.goto("/?view=canvas");
      times.push(await page.evaluate("usableAt"));
    });
  }
  return quantile(times, 0.5);
}

function frameRow(name: string, times: FrameTimes, baseline: string, { median }: FrameTimes): void {
  const cpu = `CPU a frame ${ms(times.mainThreadCpu)} main thread, ${ms(times.browserCpu)} in all`;
  const events = times.eventsPerSecond > 0 ? `; ${times.eventsPerSecond.toFixed(0)} events a second` : "";
  const figure = `median ${ms(times.median)}, p95 ${ms(times.p95)}; ${cpu}${events}`;
  row(name, figure, verdict("median under 20 ms", times.median < 20), `${baseline}: ${ms(median)}`);
}

const parts: Record<string, () => Promise<void>> = {
  async load() {
    const baseline = `1 agent: ${ms(await timeLoad(await seedFleet(product, 1)), 0)}`;
    for (const [name, teamSize] of [
      ["all as cards", 1],
      ["in teams of 10", 10],
    ] as const) {
      const time = await timeLoad(await seedFleet(product, 1000, teamSize));
      row(`Usable with 1,000 agents, ${name}`, ms(time, 0), verdict("under 2,000 ms", time < 2000), baseline);
    }
  },

  async pan() {
    const scenes = [
      { name: "all on screen", teamSize: 1, zoom: 1, reach: 150 },
      { name: "in teams at 65% zoom", teamSize: 10, zoom: 0.65, reach: 600 },
    ];
    for (const { name, teamSize, zoom, reach } of scenes) {
      const fleet = await seedFleet(product, 500, teamSize);
      // 0, 0 at 100% counts as never chosen, and opens on the whole fleet.
      await fleet.admin("PUT", "/canvas/viewport", zoom === 1 ? { x: 0, y: 0, zoom } : { x: -2000, y: -1200, zoom });
      await withPage(fleet, async (page) => {
        await page.goto("/?view=canvas");
        await page.locator("[data-stop]").first().waitFor();
        const quiet = await timeFrames(browser, page, panning(reach), MOTION_MS);
        const stop = keepBusy(fleet, CHANGES_PER_SECOND);
        const busy = await timeFrames(browser, page, panning(reach), MOTION_MS).finally(stop);
        frameRow(`Panning 500 cards, ${name}`, busy, "no events", quiet);
      });
    }
  },

  async table() {
    const scroll = async (size: number): Promise<FrameTimes> =>
      withPage(await seedFleet(product, size), async (page) => {
        await page.goto("/?view=table");
        await page.locator(`table[aria-rowcount="${size + 1}"]`).waitFor();
        return timeFrames(browser, page, SCROLLING, MOTION_MS);
      });
    const baseline = await scroll(500);
    frameRow("Scrolling 10,000 rows", await scroll(10_000), "500 rows", baseline);
  },

  async renders() {
    const fleet = await seedFleet(product, 500);
    await withPage(fleet, async (page) => {
      const rendered = await watchCardRenders(page);
      await page.goto("/?view=canvas");
      await page.locator("[data-stop]").first().waitFor();
      const atLoad = (await rendered()).length;
      let most = 0;
      for (const member of fleet.members.slice(0, 20)) {
        await beat(member, { active_tasks: 1 });
        await page.locator(`[data-agent-id="${member.id}"]`).getByText("Working").waitFor();
        most = Math.max(most, (await rendered()).length);
      }
      row(
        "Cards rendered by a heartbeat, of 500",
        `${most}`,
        verdict("at most 1", most <= 1),
        `the page's load: ${atLoad}`,
      );
    });
  },
};

try {
  const chosen = process.argv.slice(3);
  const unknown = chosen.find((name) => !(name in parts));
  if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(", ")}.`);
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, load ${load} at the start`;
  console.log(`${machine}; Node ${process.versions.node}; Chromium ${browser.version()} without a GPU\n`);
  row("Measure", "Result", "Target", "Baseline");
  row("---", "---", "---", "---");
  for (const [name, part] of Object.entries(parts)) if (chosen.length === 0 || chosen.includes(name)) await part();
} finally {
  await browser.close();
  await product.stop();
}
