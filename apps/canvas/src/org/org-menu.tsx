import type { Org, Session } from "@flotilla/protocol";
import { Check, ChevronsUpDown, Download, Plus } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useRead } from "../live/use-read.ts";
import { switchOrg } from "../session/session-store.ts";
import { showOverlay, showPage } from "../shell/view-store.ts";
import { afterMenu, Menu, menuItem, menuLabel, menuRule } from "../ui/menu.tsx";
import { canExport, exportFleet } from "./export-fleet.ts";
import { openPages, pageLooks } from "./pages.ts";

function OrgChoices({ currentId }: { currentId: string }): ReactNode {
  const { data: orgs, error } = useRead("orgs", () => request<Org[]>("GET", "/orgs"));
  const needsServer = useNeedsServer();
  return (
    <>
      <DropdownMenu.Separator className={menuRule} />
      <DropdownMenu.Label className={menuLabel}>
        {error ? `Could not load the orgs. ${error}` : orgs ? "Switch org" : "Loading orgs…"}
      </DropdownMenu.Label>
      <DropdownMenu.RadioGroup value={currentId} aria-label="Org">
        {orgs?.map((org) => (
          <DropdownMenu.RadioItem
            key={org.id}
            value={org.id}
            className={menuItem}
            onSelect={() => org.id !== currentId && switchOrg(org)}
            {...needsServer}
          >
            <span className="truncate">{org.name}</span>
            <DropdownMenu.ItemIndicator className="ml-auto">
              <Check size={14} aria-hidden />
            </DropdownMenu.ItemIndicator>
          </DropdownMenu.RadioItem>
        ))}
      </DropdownMenu.RadioGroup>
      <DropdownMenu.Item className={menuItem} onSelect={() => afterMenu(() => showOverlay("new-org"))} {...needsServer}>
        <Plus size={14} className="text-muted" aria-hidden />
        New org…
      </DropdownMenu.Item>
    </>
  );
}

function ExportItem(): ReactNode {
  const needsServer = useNeedsServer();
  if (!canExport()) return null;
  return (
    <DropdownMenu.Item className={menuItem} onSelect={exportFleet} {...needsServer}>
      <Download size={14} className="text-muted" aria-hidden />
      Export org.yaml
    </DropdownMenu.Item>
  );
}

/** The org's pages, and for the operator the other orgs. */
export function OrgMenu({ session: { org, role } }: { session: Session }): ReactNode {
  return (
    <Menu
      align="start"
      trigger={
        <button
          type="button"
          aria-label={`Org: ${org.name}`}
          className="flex h-8 min-w-12 max-w-48 items-center gap-1.5 rounded-md px-2 font-medium transition-colors hover:bg-sunken"
        >
          <span className="truncate">{org.name}</span>
          <ChevronsUpDown size={13} className="shrink-0 text-muted" aria-hidden />
        </button>
      }
    >
      {openPages().map((page) => {
        const { title, icon: Icon } = pageLooks[page];
        return (
          <DropdownMenu.Item key={page} className={menuItem} onSelect={() => showPage(page)}>
            <Icon size={14} className="text-muted" aria-hidden />
            {title}
          </DropdownMenu.Item>
        );
      })}
      <ExportItem />
      {role === "operator" && <OrgChoices currentId={org.id} />}
    </Menu>
  );
}
