import { Eye, EyeOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";

/** A new token: masked on screen and whole when copied. */
export function ShownOnce({ token }: { token: string }): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div className="flex items-center gap-1 rounded-lg border bg-page py-1.5 pr-1.5 pl-3">
      <code className={`min-w-0 flex-1 text-xs ${shown ? "wrap-anywhere" : "truncate"}`}>
        {shown ? token : token.slice(0, 8).padEnd(32, "•")}
      </code>
      <IconButton
        label={shown ? "Hide token" : "Show token"}
        icon={shown ? EyeOff : Eye}
        onClick={() => setShown(!shown)}
      />
      <CopyButton worded label="Copy token" text={token} />
    </div>
  );
}
