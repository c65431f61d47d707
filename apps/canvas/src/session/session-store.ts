import type { Org, Session, SignIn } from "@flotilla/protocol";
import { create } from "zustand";
import { chooseOrg, chosenOrgId } from "../api/org-scope.ts";
import { ApiError, reasonOf, request, whenUnauthorized } from "../api/request.ts";
import { toast } from "../ui/toast.tsx";

interface SessionState {
  checked: boolean;
  session: Session | null;
  /** Why the person is looking at the sign-in form. */
  notice: string | null;
}

const SPENT_LINK = "That sign-in link has expired or was already used. Sign in with a token instead.";
const EXPIRED = "Your sign-in has expired or its token was revoked. Sign in again.";

export const useSession = create<SessionState>(() => ({ checked: false, session: null, notice: null }));

const isAdmin = ({ session }: SessionState): boolean => session !== null && session.role !== "viewer";

export const canAdmin = (): boolean => isAdmin(useSession.getState());
export const useCanAdmin = (): boolean => useSession(isAdmin);
export const useIsAdmin = useCanAdmin;

const readSession = (): Promise<Session | null> => request("GET", "/auth/session", { timeoutMs: 10_000 });

/** The session in the org that the address names, if it may go there. */
async function inAddressedOrg(session: Session): Promise<Session> {
  const id = new URLSearchParams(location.search).get("org");
  if (!id || id === session.org.id) return session;
  const orgs = session.role === "operator" ? await request<Org[]>("GET", "/orgs") : [];
  const org = orgs.find((known) => known.id === id);
  if (org) {
    chooseOrg(org.id);
    return { ...session, org };
  }
  history.replaceState(history.state, "", location.pathname);
  toast(`That org is gone, or not open to this sign-in. Showing ${session.org.name}.`, { failure: true });
  return session;
}

/** Loads a fresh page, which keeps nothing of the last org in memory. */
export const switchOrg = ({ id, is_default }: Pick<Org, "id" | "is_default">): void =>
  location.assign(is_default ? "/" : `/?${new URLSearchParams({ org: id })}`);

export async function signIn(body: SignIn): Promise<void> {
  chooseOrg(null);
  const session = await inAddressedOrg(await request<Session>("POST", "/auth/session", { body }));
  useSession.setState({ checked: true, session, notice: null });
}

/** Signs in with the code of a one-time link if the address holds one, else with the cookie. */
export async function restoreSession(): Promise<void> {
  const code = new URLSearchParams(location.hash.slice(1)).get("code");
  let notice: string | null = null;
  if (code) {
    history.replaceState(history.state, "", location.pathname + location.search);
    try {
      return await signIn({ code });
    } catch (error) {
      notice = error instanceof ApiError && error.status === 401 ? SPENT_LINK : reasonOf(error);
    }
  }
  try {
    const session = await readSession();
    useSession.setState({ checked: true, session: session && (await inAddressedOrg(session)), notice });
  } catch (error) {
    useSession.setState({ checked: true, notice: reasonOf(error) });
  }
}

export function expireSession(): void {
  useSession.setState({ session: null, notice: EXPIRED });
}

/** Ends the session if the server no longer knows it. Resolves to whether the server answered. */
export async function verifySession(): Promise<boolean> {
  try {
    if ((await readSession()) === null) expireSession();
    return true;
  } catch (error) {
    // The org that the operator was in has been deleted.
    if (error instanceof ApiError && error.status === 404 && chosenOrgId()) location.reload();
    return false;
  }
}

export async function signOut(): Promise<void> {
  await request("DELETE", "/auth/session");
  // A fresh page keeps nothing of this org in memory.
  location.replace("/");
}

// A 401 may be an agent's own answer passed on by the proxy, so ask before signing anyone out.
whenUnauthorized(() => void verifySession());
