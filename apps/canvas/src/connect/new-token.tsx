import { Eye, EyeOff, KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";

export const MASK = "•".repeat(32);

/** A token that was just issued: masked until asked for, and whole when copied. */
export function NewToken({
  token,
  shown,
  onShow,
  noun = "token",
}: {
  token: string;
  shown: boolean;
  onShow: (shown: boolean) => void;
  noun?: string;
}): ReactNode {
  return (
    <div className="flex min-h-11 items-center gap-2 rounded-lg border py-1.5 pr-1.5 pl-3">
      <KeyRound size={14} className="shrink-0 text-muted" aria-hidden />
      <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-3 text-xs">
        <code className={shown ? "wrap-anywhere" : "truncate"}>{shown ? token : MASK}</code>
        <span className="text-muted">The {noun} is shown only now</span>
      </div>
      <IconButton
        label={`${shown ? "Hide" : "Show"} ${noun}`}
        icon={shown ? EyeOff : Eye}
        onClick={() => onShow(!shown)}
      />
      <CopyButton label={`Copy ${noun}`} text={token} />
    </div>
  );
}
