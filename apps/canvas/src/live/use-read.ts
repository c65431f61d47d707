import type { EventFrame } from "@flotilla/protocol";
import { useEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import { reasonOf } from "../api/request.ts";
import { onStream } from "./live-store.ts";

const PAUSE_BETWEEN_READS_MS = 250;

export interface Read<T> {
  /** Undefined until the first answer. A later failure keeps the last one. */
  data: T | undefined;
  error: string | null;
  /** Resolves once `data` is at least as new as the call. */
  reload(): Promise<void>;
}

/** Reads run one at a time, so an old answer never overwrites a newer one and a burst of events costs one more read. */
function createReader<T>(load: () => Promise<T>) {
  const store = createStore<Omit<Read<T>, "reload">>(() => ({ data: undefined, error: null }));
  let free: Promise<unknown> = Promise.resolve();
  let waiting: Promise<void> | undefined;
  function reload(): Promise<void> {
    if (waiting) return waiting;
    waiting = free.then(() => {
      waiting = undefined;
      return load().then(
        (data) => store.setState({ data, error: null }),
        (error: unknown) => store.setState({ error: reasonOf(error) }),
      );
    });
    free = waiting.then(() => new Promise((resolve) => setTimeout(resolve, PAUSE_BETWEEN_READS_MS)));
    return waiting;
  }
  return { store, reload };
}

/**
 * What `load` gives, read again after a gap in the stream and on each frame that `outdates` it.
 * `key` names what is read: when it changes, the old data goes.
 */
export function useRead<T>(key: string, load: () => Promise<T>, outdates?: (frame: EventFrame) => boolean): Read<T> {
  const latest = useRef({ load, outdates });
  latest.current = { load, outdates };
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new key needs a new reader
  const { store, reload } = useMemo(() => createReader(() => latest.current.load()), [key]);

  useEffect(() => {
    void reload();
    return onStream((frames, missed) => {
      if (missed || frames.some((frame) => latest.current.outdates?.(frame))) void reload();
    });
  }, [reload]);

  return { ...useStore(store), reload };
}
