import { type Database, signInCodes } from "@flotilla/db";
import { and, eq, gt, lt, sql } from "drizzle-orm";
import { parse, serialize } from "hono/utils/cookie";
import { EncryptJWT, jwtDecrypt } from "jose";
import type { Http } from "../http/route.ts";
import type { Keyring } from "../secrets/keyring.ts";
import type { Credentials } from "./credentials.ts";
import { hashToken, type Principal, randomToken } from "./principal.ts";

const COOKIE = "flotilla_session";
const SESSION_SECS = 7 * 24 * 3600;

/** The canvas's sign-in. A cookie holds the hash of the token that made it, so it ends when that token does. */
export class Sessions {
  constructor(
    private readonly db: Database,
    private readonly keyring: Keyring,
    private readonly credentials: Credentials,
    private readonly secure: boolean,
  ) {}

  cookieOf(http: Http): string | undefined {
    return parse(http.env.incoming.headers.cookie ?? "", COOKIE)[COOKIE] || undefined;
  }

  /** The `Set-Cookie` value that signs a browser in. */
  async begin(principal: Principal): Promise<string> {
    const { kid, key } = this.keyring.current("session");
    const jwt = await new EncryptJWT()
      .setProtectedHeader({ alg: "dir", enc: "A256GCM", kid })
      .setSubject(principal.hash)
      .setExpirationTime(`${SESSION_SECS}s`)
      .encrypt(key);
    return this.#cookie(jwt, SESSION_SECS);
  }

  /** The `Set-Cookie` value that signs it out. */
  end(): string {
    return this.#cookie("", 0);
  }

  async resume(cookie: string): Promise<Principal | null> {
    const opened = await jwtDecrypt(cookie, ({ kid }) => this.keyring.byId("session", kid), {
      keyManagementAlgorithms: ["dir"],
      contentEncryptionAlgorithms: ["A256GCM"],
    }).catch(() => null);
    const { sub, exp = 0 } = opened?.payload ?? {};
    const principal = sub ? await this.credentials.find(sub) : null;
    return principal && { ...principal, via: "session", sessionEndsAt: exp * 1000 };
  }

  /** A code that signs one browser in as the operator, within a day. */
  async createCode(): Promise<string> {
    const code = randomToken();
    await this.db.asSystem(async (tx) => {
      await tx.delete(signInCodes).where(lt(signInCodes.expiresAt, sql`now()`));
      await tx.insert(signInCodes).values({ hash: this.#hashCode(code), expiresAt: sql`now() + interval '1 day'` });
    });
    return code;
  }

  async redeemCode(code: string): Promise<Principal | null> {
    const unused = and(eq(signInCodes.hash, this.#hashCode(code)), gt(signInCodes.expiresAt, sql`now()`));
    const redeemed = await this.db.asSystem((tx) => tx.delete(signInCodes).where(unused).returning());
    return redeemed.length > 0 ? this.credentials.operator : null;
  }

  /** Bound to the operator's token, so that replacing that token also ends the links made under it. */
  #hashCode(code: string): string {
    return hashToken(this.credentials.operator.hash + code);
  }

  #cookie(value: string, maxAge: number): string {
    return serialize(COOKIE, value, { httpOnly: true, sameSite: "Strict", path: "/", secure: this.secure, maxAge });
  }
}
