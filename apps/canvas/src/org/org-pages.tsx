import { ArrowLeft, Lock } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { AlertsPage } from "../alerts/alerts-page.tsx";
import { useFleet } from "../fleet/fleet-store.ts";
import { SecretsEditor } from "../secrets/secrets-editor.tsx";
import type { OrgPage } from "../shell/address.ts";
import { showPage } from "../shell/view-store.ts";
import { ToolServersPage } from "../tools/servers-page.tsx";
import { Empty } from "../ui/placeholder.tsx";
import { ApprovalsPage } from "./approvals-page.tsx";
import { AuditPage } from "./audit-page.tsx";
import { openPages, pageLooks } from "./pages.ts";
import { TokensPage } from "./tokens-page.tsx";

const contents: Record<OrgPage, () => ReactNode> = {
  approvals: ApprovalsPage,
  tokens: TokensPage,
  secrets: () => <SecretsEditor />,
  tools: ToolServersPage,
  alerts: AlertsPage,
  audit: AuditPage,
};

const link =
  "flex h-8 items-center gap-2 whitespace-nowrap rounded-md px-2 font-medium text-muted transition-colors hover:bg-sunken hover:text-ink aria-[current=page]:bg-sunken aria-[current=page]:text-ink @max-3xl:grow @max-3xl:justify-center @max-md:px-1 @max-md:text-xs";

export function OrgPages({ page }: { page: OrgPage }): ReactNode {
  const waiting = useFleet((fleet) => fleet.counts.approvals);
  const heading = useRef<HTMLHeadingElement>(null);
  const Content = contents[page];
  useEffect(() => heading.current?.focus(), []);

  return (
    <div className="@container flex min-h-0 flex-1">
      <div className="flex min-w-0 flex-1 @max-3xl:flex-col bg-surface">
        <nav
          aria-label="Org"
          className="flex @max-xl:grid @3xl:w-52 shrink-0 grid-cols-3 @3xl:flex-col gap-0.5 @max-3xl:overflow-x-auto @3xl:border-r @max-3xl:border-b bg-page @3xl:p-3 p-1"
        >
          <button type="button" className={`${link} @3xl:mb-2 @max-3xl:hidden`} onClick={() => showPage(null)}>
            <ArrowLeft size={15} aria-hidden />
            Back to the fleet
          </button>
          {openPages().map((name) => {
            const { title, icon: Icon } = pageLooks[name];
            return (
              <button
                key={name}
                type="button"
                aria-current={name === page ? "page" : undefined}
                className={link}
                onClick={() => showPage(name)}
              >
                <Icon size={15} className="@max-3xl:hidden" aria-hidden />
                {title}
                {name === "approvals" && waiting > 0 && (
                  <span className="ml-auto @max-3xl:hidden rounded bg-warn-fill px-1.5 text-warn text-xs/5 tabular-nums">
                    {waiting}
                  </span>
                )}
              </button>
            );
          })}
        </nav>
        <div key={page} className="relative min-h-0 min-w-0 flex-1 overflow-y-auto">
          <div className="mx-auto flex max-w-3xl flex-col gap-5 @3xl:p-8 p-4">
            <h2 ref={heading} tabIndex={-1} className="font-semibold text-xl tracking-tight outline-none">
              {pageLooks[page].title}
            </h2>
            {openPages().includes(page) ? (
              <Content />
            ) : (
              <Empty icon={Lock} title="For admins only">
                This sign-in can only view the fleet.
              </Empty>
            )}
          </div>
        </div>
      </div>
    </div>
  );
}
