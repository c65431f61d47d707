import { CircleAlert, LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";

const centred = "flex h-full flex-1 flex-col items-center justify-center p-8 text-center";

export function Loading({ label }: { label: string }): ReactNode {
  return (
    <div role="status" className={`${centred} gap-2 text-muted`}>
      <LoaderCircle size={18} className="animate-spin" aria-hidden />
      {label}
    </div>
  );
}

export function Empty(props: { icon: LucideIcon; title: string; children: ReactNode }): ReactNode {
  return (
    <div className={centred}>
      <props.icon size={36} className="mb-3 rounded-lg border p-2 text-muted" aria-hidden />
      <p className="font-medium">{props.title}</p>
      <div className="wrap-anywhere mt-1 max-w-72 text-balance text-muted">{props.children}</div>
    </div>
  );
}

export function Failed({ title, reason, onRetry }: { title: string; reason: string; onRetry: () => void }): ReactNode {
  return (
    <Empty icon={CircleAlert} title={title}>
      <p role="alert">{reason}</p>
      <Button className="mt-4" onClick={onRetry}>
        Try again
      </Button>
    </Empty>
  );
}
