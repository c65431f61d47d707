import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useReread } from "../live/use-reread.ts";
import { Facts } from "../ui/facts.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, NothingYet, rowList, Section } from "../ui/section.tsx";
import { NewServerForm } from "./server-forms.tsx";
import { ServerRow } from "./server-row.tsx";
import { SERVERS_PATH, useServers } from "./use-servers.ts";

const code = "rounded bg-sunken box-decoration-clone px-1 py-px text-xs";

const stdioWays = {
  Local: (
    <>
      Runs on your own machine. Start it with{" "}
      <code className={code}>flotilla connect --name Files --mcp '&lt;command&gt;'</code>.
    </>
  ),
  "Operator's": (
    <>
      Runs beside Flotilla. The operator lists it in the file that <code className={code}>FLOTILLA_TOOL_SERVERS</code>{" "}
      names.
    </>
  ),
};

export function ToolServersPage(): ReactNode {
  const read = useServers();
  const [adding, setAdding] = useState(false);
  useReread(read.reload);

  return (
    <>
      <Section
        title="MCP servers"
        hint="Agents never see these credentials. Each gets only the tools that its Settings allow."
        action={<ChangeButton onClick={() => setAdding(true)}>Add server</ChangeButton>}
      >
        {adding && (
          <NewServerForm
            onSave={(body) => request("POST", SERVERS_PATH, { body }).then(read.reload)}
            onClose={() => setAdding(false)}
          />
        )}
        <Loaded read={read} what="the tool servers">
          {(list) =>
            list.length === 0 ? (
              !adding && <NothingYet>No tool servers yet.</NothingYet>
            ) : (
              <ul className={rowList}>
                {list.map((server) => (
                  <ServerRow key={server.id} server={server} onChange={read.reload} />
                ))}
              </ul>
            )
          }
        </Loaded>
      </Section>
      <Section title="Stdio servers" hint="These run a program, so they are not added on this page.">
        <Facts facts={stdioWays} />
      </Section>
    </>
  );
}
