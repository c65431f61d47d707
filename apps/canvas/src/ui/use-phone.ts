import { useSyncExternalStore } from "react";

/** Tailwind's `max-md`. */
const PHONE = "(width < 48rem)";

export const isPhone = (): boolean => matchMedia(PHONE).matches;

function subscribe(listener: () => void): () => void {
  const query = matchMedia(PHONE);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

export const usePhone = (): boolean => useSyncExternalStore(subscribe, isPhone, () => false);
