import type { WorkspacePlugin } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { useReread } from "../live/use-reread.ts";
import { Loaded } from "../ui/loaded.tsx";
import { NothingYet, rowList, Section, Tag } from "../ui/section.tsx";

function PluginRow({ plugin }: { plugin: WorkspacePlugin }): ReactNode {
  const { name, version, description, source, supported_on_runtime: fits } = plugin;
  return (
    <li className="wrap-anywhere flex flex-col gap-0.5 px-3 py-2.5">
      <p className="flex items-center gap-2">
        <span className="font-medium">{name}</span>
        {version && <Tag>{version}</Tag>}
      </p>
      {description && <p className="line-clamp-3 text-soft text-xs">{description}</p>}
      <p className="text-muted text-xs">{source}</p>
      {!fits && <p className="text-warn text-xs">It was not made for this agent's runtime.</p>}
    </li>
  );
}

export function InstalledPlugins({ id }: { id: string }): ReactNode {
  const path = `/workspaces/${id}/plugins`;
  const read = useRead(path, () => request<WorkspacePlugin[]>("GET", path));
  useReread(read.reload);
  return (
    <Section title="Plugins" hint="Those that it reports as installed.">
      <Loaded read={read} what="the plugins">
        {(list) =>
          list.length === 0 ? (
            <NothingYet>
              None yet. Run <code className="text-xs">flotilla plugin install</code> on its machine.
            </NothingYet>
          ) : (
            <ul className={rowList}>
              {list.map((plugin) => (
                <PluginRow key={plugin.name} plugin={plugin} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  );
}
