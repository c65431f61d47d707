import type { Tx } from "@flotilla/db";
import type { AuditRecord } from "./audit/audit-record.ts";
import { isAdmin, type Principal } from "./auth/principal.ts";
import type { Services } from "./services.ts";

/** What a use case gets: the services, who is asking, and a database that shows only their org. */
export class Ctx {
  constructor(
    readonly app: Services,
    readonly requestId: string,
    readonly principal: Principal,
    readonly audit: AuditRecord,
  ) {}

  get orgId(): string {
    return this.principal.orgId;
  }

  get isAdmin(): boolean {
    return isAdmin(this.principal);
  }

  /** It waits for one of the org's connections, so `work` must not start another transaction. */
  inOrg<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    const { app, orgId } = this;
    return app.shares.transactions.run(orgId, () => app.db.inOrg(orgId, work));
  }

  /** A transaction that commits together with this request's audit entry, if it has one. */
  async audited<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    const result = await this.inOrg(async (tx) => {
      const value = await work(tx);
      await this.audit.writeIn(tx);
      return value;
    });
    this.audit.close();
    return result;
  }
}

/** The context of a route that needs no credential. */
export interface OpenCtx {
  readonly app: Services;
  readonly requestId: string;
  /** Present when the route takes an optional credential, and got one. */
  readonly signedIn: Ctx | undefined;
}
