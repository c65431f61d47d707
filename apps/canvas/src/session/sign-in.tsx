import { type ReactNode, useState } from "react";
import { ApiError } from "../api/request.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Logo } from "../ui/logo.tsx";
import { useAction } from "../ui/use-action.ts";
import { signIn, useSession } from "./session-store.ts";

async function signInWithToken(token: string): Promise<void> {
  try {
    await signIn({ token: token.trim() });
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    throw new Error("That token was not accepted. Use the admin token, or an org token of scope admin or viewer.");
  }
}

export function SignIn(): ReactNode {
  const notice = useSession((state) => state.notice);
  const [token, setToken] = useState("");
  const action = useAction(() => signInWithToken(token));

  return (
    <main className="grid min-h-dvh place-items-center p-4">
      <div className="w-full max-w-sm animate-appear pb-16">
        <div className="mb-6 flex flex-col items-center gap-4">
          <Logo size={40} />
          <h1 className="font-semibold text-xl tracking-tight">Sign in to Flotilla</h1>
        </div>
        <form onSubmit={action.submit} className="flex flex-col gap-4 rounded-xl border bg-surface p-6 shadow-card">
          {notice && !action.error && <Callout tone="warn">{notice}</Callout>}
          <label className="flex flex-col gap-1.5 font-medium">
            Token
            <input
              className="field font-normal"
              type="password"
              autoComplete="off"
              required
              // biome-ignore lint/a11y/noAutofocus: it is the only field on the page
              autoFocus
              value={token}
              onChange={(event) => setToken(event.target.value)}
            />
          </label>
          {action.error && <Callout tone="bad">{action.error}</Callout>}
          <Button type="submit" variant="primary" size="large" disabled={action.pending}>
            Sign in
          </Button>
        </form>
        <p className="mt-5 text-balance text-center text-muted">
          Or open the one-time link that <code className="text-soft text-xs">flotilla serve</code> prints when it
          starts.
        </p>
      </div>
    </main>
  );
}
