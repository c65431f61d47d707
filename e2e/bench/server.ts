// `npm run bench [part...]`. docs/performance.md gives the method.
import { runParts } from "./figures.ts";
import { heartbeats } from "./speed/heartbeats.ts";
import { inbox } from "./speed/inbox.ts";
import { proxy } from "./speed/proxy.ts";

await runParts({ proxy, inbox, heartbeats }, process.argv.slice(3));
