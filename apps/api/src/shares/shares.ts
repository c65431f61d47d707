import type { Http, Route } from "../http/route.ts";
import { Answers } from "./answers.ts";
import { Backlogs } from "./backlogs.ts";
import { Budget } from "./budget.ts";
import { Claim } from "./claim.ts";
import { Pushes } from "./pushes.ts";
import { Turns } from "./turns.ts";

/** Of the pool's ten. The rest are for relays and jobs, and for orgs that have none. */
const CONNECTIONS = 8;
const CONNECTIONS_AT_ORG_LOCK = 4;
const NO_ORG = "";

/** Beside the doors. They are counted apart, so that an org whose waits are full can still send what ends them. */
const WAITING_ROUTES = new Set([
  "receiveMessages",
  "getApproval",
  "callMcp",
  "callTool",
  "listTools",
  "listServerTools",
]);

/** How orgs share this replica's memory and connections. `docs/limits.md` has the whole picture. */
export class Shares {
  readonly #requests = new Budget("requestsInFlight", "requests in flight");
  readonly #messages = new Budget("heldMessageBytes", "messages in flight");
  readonly #bodies = new Budget("heldBodyBytes", "request bodies");
  readonly waits = new Budget("waitsInFlight", "waits, sockets and streams");
  readonly files = new Budget("heldFileBytes", "uploads and downloads");
  readonly backlogs = new Backlogs(new Budget("unreadBytes", "unread answers and events"));
  readonly pushes = new Pushes();
  readonly answers = new Answers();
  readonly transactions = new Turns(CONNECTIONS);
  /** For work that will queue on its org's lock, so that it leaves that org some connections to read with. */
  readonly orgLock = new Turns(CONNECTIONS_AT_ORG_LOCK);

  /** Refuses a request that its org has no room for, before its body is read. The caller closes the claim. */
  admit(route: Route, http: Http, orgId = NO_ORG): Claim | undefined {
    if (route.unlimited) return undefined;
    const isDoor = route.access === "door";
    const places = isDoor || WAITING_ROUTES.has(route.id) ? this.waits : this.#requests;
    const memory = isDoor ? this.#messages : route.upload ? this.files : this.#bodies;
    return new Claim(http.env.incoming, orgId, places, memory, this.backlogs);
  }
}
