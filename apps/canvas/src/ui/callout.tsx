import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

export function Callout({ tone, children }: { tone: "warn" | "bad"; children: ReactNode }): ReactNode {
  const Icon = tone === "bad" ? CircleAlert : TriangleAlert;
  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={`flex gap-2 rounded-lg px-3 py-2.5 ${tone === "bad" ? "bg-bad-fill text-bad" : "bg-warn-fill text-warn"}`}
    >
      <Icon size={14} className="mt-[3px] shrink-0" aria-hidden />
      <div className="wrap-anywhere min-w-0 flex-1">{children}</div>
    </div>
  );
}
