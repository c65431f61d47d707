import { X } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { reasonOf } from "../api/request.ts";
import { IconButton } from "./button.tsx";

const useToast = create<{ text: string | null }>(() => ({ text: null }));

/** Tells of a failed action that has no form of its own to show the reason in. */
export function reportFailure(what: string, error: unknown): void {
  useToast.setState({ text: `${what} ${reasonOf(error)}` });
}

export function Toast(): ReactNode {
  const text = useToast((state) => state.text);
  if (!text) return null;
  return (
    <div
      role="alert"
      className="fixed inset-x-4 bottom-5 z-50 mx-auto flex w-fit max-w-lg animate-appear items-center gap-3 rounded-lg border bg-surface py-1.5 pr-1.5 pl-3.5 text-bad shadow-float"
    >
      <span className="wrap-anywhere">{text}</span>
      <IconButton label="Dismiss" icon={X} onClick={() => useToast.setState({ text: null })} />
    </div>
  );
}
