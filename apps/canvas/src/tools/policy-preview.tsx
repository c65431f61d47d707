import { matchPolicy, type ServerTool, type ToolRule, type ToolServer } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { reasonOf } from "../api/request.ts";
import { showPage } from "../shell/view-store.ts";
import { Outcome } from "../ui/history.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { NothingYet } from "../ui/section.tsx";
import { actionLooks } from "./action-looks.ts";
import { ShortList } from "./short-list.tsx";
import { useServerTools } from "./use-servers.ts";

function Verdicts({ server, tools, rules }: { server: string; tools: ServerTool[]; rules: ToolRule[] }): ReactNode {
  if (tools.length === 0) return <NothingYet>It offers no tools.</NothingYet>;
  return (
    <ShortList label={`Tools of ${server}`} items={tools}>
      {({ name }) => {
        const { action, rule } = matchPolicy(rules, name);
        return (
          <li key={name} className="grid grid-cols-[minmax(0,1fr)_3.5rem_3rem] items-center gap-2 px-3 py-1.5">
            <code className="wrap-anywhere">{name}</code>
            <Outcome {...actionLooks[action]} />
            <span className="whitespace-nowrap text-right text-muted tabular-nums">
              {rule === null ? "no rule" : `rule ${rule + 1}`}
            </span>
          </li>
        );
      }}
    </ShortList>
  );
}

function tally(tools: ServerTool[], rules: ToolRule[]): string {
  const actions = tools.map(({ name }) => matchPolicy(rules, name).action);
  return Object.keys(actionLooks)
    .filter((action) => actions.some((each) => each === action))
    .map((action) => `${actions.filter((each) => each === action).length} ${action}`)
    .join(" · ");
}

function ServerPreview({ server, rules }: { server: ToolServer; rules: ToolRule[] }): ReactNode {
  const read = useServerTools(server);
  return (
    <div className="flex flex-col gap-1 text-xs">
      <div className="flex justify-between gap-3">
        <h4 className="truncate font-medium text-soft">{server.name}</h4>
        <span className="shrink-0 text-muted tabular-nums">{tally(read.data?.tools ?? [], rules)}</span>
      </div>
      <Loaded read={read} what="its tools">
        {(listing) =>
          listing && !listing.error ? (
            <Verdicts server={server.name} tools={listing.tools} rules={rules} />
          ) : (
            <NothingYet>
              <span className="wrap-anywhere">
                {listing ? `Unavailable. ${reasonOf(listing.error)}` : "It is turned off."}
              </span>
            </NothingYet>
          )
        }
      </Loaded>
    </div>
  );
}

/** What the rules give each tool of each server, by the function that the gateway decides with. */
export function PolicyPreview({ servers, rules }: { servers: ToolServer[]; rules: ToolRule[] }): ReactNode {
  if (servers.length > 0) return servers.map((server) => <ServerPreview key={server.id} {...{ server, rules }} />);
  return (
    <NothingYet>
      The org has no{" "}
      <button type="button" className="underline underline-offset-2" onClick={() => showPage("tools")}>
        tool servers
      </button>{" "}
      yet.
    </NothingYet>
  );
}
