import { cutText, type Scrubber } from "@flotilla/protocol";
import type { Logger } from "pino";
import type { Ctx } from "../ctx.ts";
import { AppError, loggable } from "../errors.ts";
import { type Catalog, makeCatalog } from "./catalog.ts";
import { withDeadline } from "./deadline.ts";
import { type Upstream, UpstreamFailure } from "./upstream.ts";

const LIST_SECS = 40;
const REASON_CHARS = 2000;

export type Listed = { catalog: Catalog; failure?: undefined } | { catalog?: undefined; failure: string };

export interface Listing {
  startedAt: number;
  endedAt?: number;
  outcome?: Listed;
  /** Never rejects. */
  done: Promise<Listed>;
  /** What the one before it came to. */
  before?: Listed;
  /** An agent was given its tools without waiting for this one. */
  missed?: boolean;
}

interface Link {
  name: string;
  scrubber: Scrubber;
  /** The session of a workspace, or without one the session that lists, which no agent's calls have touched. */
  upstream(ctx: Ctx, workspaceId?: string): Upstream;
  onCatalog(catalog: Catalog): void;
  log: Logger;
}

/** One revision of a server as this replica knows it: how to reach it, what to hide, and what it last listed. */
export class LinkedServer {
  #listing: Listing | undefined;

  constructor(readonly link: Link) {}

  /** The last list that came, of any age. */
  get known(): Catalog | undefined {
    return (this.#listing?.outcome ?? this.#listing?.before)?.catalog;
  }

  /** The listing that is under way, or the last if it is young enough, or else a new one. */
  list(ctx: Ctx, maxAge: { listMs: number; failureMs: number }): Listing {
    const last = this.#listing;
    const now = performance.now();
    if (last && now - (last.endedAt ?? Infinity) < (last.outcome?.catalog ? maxAge.listMs : maxAge.failureMs))
      return last;
    const listing: Listing = {
      startedAt: now,
      before: last?.outcome,
      done: this.#fetch(ctx).then((outcome) => {
        Object.assign(listing, { outcome, endedAt: performance.now(), before: undefined });
        return outcome;
      }),
    };
    this.#listing = listing;
    return listing;
  }

  /** Why the server failed, fit for an agent. */
  explain(error: unknown): string {
    const { scrubber, log } = this.link;
    if (error instanceof UpstreamFailure || error instanceof AppError)
      return cutText(scrubber.text(error.message), REASON_CHARS);
    log.warn({ error: scrubber.value(loggable(error)) }, "a tool server's answer could not be handled");
    return "its answer could not be handled";
  }

  async #fetch(ctx: Ctx): Promise<Listed> {
    const { name, scrubber, upstream, onCatalog } = this.link;
    try {
      const offered = await withDeadline(LIST_SECS, undefined, (signal) => upstream(ctx).listTools(signal));
      const catalog = makeCatalog(name, offered, scrubber);
      onCatalog(catalog);
      return { catalog };
    } catch (error) {
      return { failure: this.explain(error) };
    }
  }
}
