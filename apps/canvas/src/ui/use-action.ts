import { type SyntheticEvent, useState } from "react";
import { reasonOf } from "../api/request.ts";

export interface Action {
  pending: boolean;
  error: string | null;
  submit: (event: SyntheticEvent) => void;
}

/** Runs a form's or a button's request, and keeps the reason if it fails. */
export function useAction(perform: () => Promise<unknown>): Action {
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<string | null>(null);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (pending) return;
    setPending(true);
    setError(null);
    perform()
      .catch((failure: unknown) => setError(reasonOf(failure)))
      .finally(() => setPending(false));
  }
  return { pending, error, submit };
}
