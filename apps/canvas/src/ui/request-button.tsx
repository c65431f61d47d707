import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { Button } from "./button.tsx";
import { reportFailure } from "./toast.tsx";
import { useAction } from "./use-action.ts";

interface RequestButtonProps {
  icon: LucideIcon;
  variant?: "quiet";
  /** What the toast says before the reason. */
  failure: string;
  run: () => Promise<unknown>;
  children: string;
}

/** A small button that asks the server for something at once. It keeps the focus while it waits. */
export function RequestButton({ icon, failure, run, ...rest }: RequestButtonProps): ReactNode {
  const needsServer = useNeedsServer();
  const { pending, submit } = useAction(() => run().catch((error: unknown) => reportFailure(failure, error)));
  return (
    <Button
      size="small"
      icon={pending ? LoaderCircle : icon}
      aria-busy={pending}
      className="aria-busy:*:animate-spin"
      onClick={submit}
      {...rest}
      {...needsServer}
    />
  );
}
