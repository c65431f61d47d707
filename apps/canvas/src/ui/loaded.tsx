import type { ReactNode } from "react";
import type { Read } from "../live/use-read.ts";
import { Callout } from "./callout.tsx";

interface LoadedProps<T> {
  read: Read<T>;
  /** Completes "Loading …" and "Could not load …". */
  what: string;
  children: (data: T) => ReactNode;
}

/** The loading and error states of one part of a page. */
export function Loaded<T>({ read: { data, error, reload }, what, children }: LoadedProps<T>): ReactNode {
  return (
    <>
      {error && (
        <Callout tone="bad">
          {data === undefined ? `Could not load ${what}.` : "This may be out of date."} {error}{" "}
          <button type="button" className="font-medium underline underline-offset-2" onClick={reload}>
            Try again
          </button>
        </Callout>
      )}
      {data !== undefined && children(data)}
      {data === undefined && !error && (
        <p role="status" className="text-muted">
          Loading {what}…
        </p>
      )}
    </>
  );
}
