"use client";

import { type ReactNode, useEffect } from "react";
import { restoreSession, useSession } from "../session/session-store.ts";
import { SignIn } from "../session/sign-in.tsx";
import { Console } from "../shell/console.tsx";

export default function Page(): ReactNode {
  const { checked, session } = useSession();

  useEffect(() => {
    void restoreSession();
    // A sign-in link pasted into an open tab changes only the hash.
    window.addEventListener("hashchange", restoreSession);
    return () => window.removeEventListener("hashchange", restoreSession);
  }, []);

  if (!checked) return null;
  return session ? <Console key={`${session.org.id} ${session.role}`} session={session} /> : <SignIn />;
}
