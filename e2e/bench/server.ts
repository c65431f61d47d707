// `npm run bench [part...]`. docs/performance.md gives the method.
import { runParts } from "./figures.ts";
import { apply } from "./scale/apply.ts";
import { growth } from "./scale/growth.ts";
import { parked } from "./scale/parked.ts";
import { schedules } from "./scale/schedules.ts";
import { scrape } from "./scale/scrape.ts";
import { start } from "./scale/start.ts";
import { heartbeats } from "./speed/heartbeats.ts";
import { inbox } from "./speed/inbox.ts";
import { proxy } from "./speed/proxy.ts";
import { tools } from "./speed/tool-gateway.ts";

await runParts(
  { proxy, inbox, tools, heartbeats, parked, growth, scrape, schedules, apply, start },
  process.argv.slice(3),
);
