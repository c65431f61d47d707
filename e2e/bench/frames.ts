import type { Browser, Page } from "playwright-core";
import { quantile } from "./figures.ts";

export interface FrameTimes {
  median: number;
  p95: number;
  /** Milliseconds of CPU for each frame, which depend far less on what else the machine is doing. */
  mainThreadCpu: number;
  browserCpu: number;
  /** Events on `/ws` that the page received. */
  eventsPerSecond: number;
}

/** Counted in the page, since having each frame reported to the benchmark would slow both. */
export const COUNT_EVENTS = `{
  window.eventCount = 0;
  window.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", () => eventCount++);
    }
  };
}`;

// A motion is the source of `{ step(elapsedMs), end() }`, which runs in the page and steps once a frame.

/** Drags the canvas to and fro, up to `reach` pixels each way. */
export const panning = (reach: number): string => `(() => {
    const send = (target, type, clientX, clientY) =>
      target.dispatchEvent(new MouseEvent(type, { bubbles: true, view: window, buttons: 1, clientX, clientY }));
    send(document.querySelector(".react-flow__pane"), "mousedown", 640, 400);
    return {
      step: (ms) => send(window, "mousemove", 640 + ${reach} * Math.sin(ms / 600), 400 + (${reach} / 2) * Math.sin(ms / 900)),
      end: () => send(window, "mouseup", 640, 400),
    };
  })()`;

/** Scrolls the table at 3,000 pixels a second. */
export const SCROLLING = `(() => {
    const scroller = document.querySelector("table").parentElement;
    return { step: (ms) => (scroller.scrollTop = ms * 3), end() {} };
  })()`;

async function cpuSeconds(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

/** Times the gaps between animation frames during a motion. A 60 Hz clock puts their floor at 16.7 ms. */
export async function timeFrames(browser: Browser, page: Page, motion: string, ms: number): Promise<FrameTimes> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const mainThreadSeconds = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? 0;
  const [browserBefore, mainBefore] = [await cpuSeconds(browser), await mainThreadSeconds()];
  const { gaps, events } = await page.evaluate<{ gaps: number[]; events: number }>(`(async () => {
    const motion = ${motion};
    const frame = () => new Promise(requestAnimationFrame);
    const [gaps, start, eventsBefore] = [[], await frame(), eventCount];
    for (let last = start; last - start < ${ms}; last += gaps.at(-1)) {
      motion.step(last - start);
      gaps.push((await frame()) - last);
    }
    motion.end();
    return { gaps, events: eventCount - eventsBefore };
  })()`);
  const perFrame = (seconds: number): number => (seconds * 1000) / gaps.length;
  return {
    median: quantile(gaps, 0.5),
    p95: quantile(gaps, 0.95),
    mainThreadCpu: perFrame((await mainThreadSeconds()) - mainBefore),
    browserCpu: perFrame((await cpuSeconds(browser)) - browserBefore),
    eventsPerSecond: (events * 1000) / ms,
  };
}
