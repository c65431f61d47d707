import { Tabs } from "radix-ui";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { Callout } from "../ui/callout.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Tab } from "../ui/tab.tsx";
import { Checklist } from "./checklist.tsx";
import { LostToken } from "./lost-token.tsx";
import type { NewAgent } from "./new-agent-form.tsx";
import { MASK, NewToken } from "./new-token.tsx";
import { type Way, waysToConnect } from "./snippets.ts";

function Ways({ ways, display }: { ways: Way[]; display: (code: string) => string }): ReactNode {
  return (
    <Tabs.Root defaultValue={ways[0]?.title} className="overflow-hidden rounded-lg border">
      <Tabs.List aria-label="Ways to connect" className="flex border-b px-3 max-sm:justify-between sm:gap-5">
        {ways.map(({ title }) => (
          <Tab key={title} value={title}>
            {title}
          </Tab>
        ))}
      </Tabs.List>
      {ways.map(({ title, install, snippets }) => (
        <Tabs.Content
          key={title}
          value={title}
          className="flex min-h-68 flex-col bg-page -outline-offset-2 data-[state=inactive]:hidden"
        >
          {install && (
            <p className="wrap-anywhere border-b px-3 py-2 text-muted text-xs">
              Install first:
              {install.map((line) => (
                <code key={line} className="block text-soft">
                  {line}
                </code>
              ))}
            </p>
          )}
          {snippets.map(({ hint, code }) => (
            <div key={hint} className="flex-1 border-b p-3 last:border-b-0">
              <div className="mb-2 flex items-center justify-between gap-3">
                <p className="text-muted">{hint}</p>
                <CopyButton worded label={code.startsWith("{") ? "Copy settings" : "Copy commands"} text={code} />
              </div>
              <pre className="wrap-anywhere whitespace-pre-wrap text-soft text-xs/5">{display(code)}</pre>
            </div>
          ))}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}

export function ConnectionSteps(props: NewAgent & { platformUrl: string }): ReactNode {
  const { id, name, platformUrl } = props;
  const workspace = useWorkspace(id);
  const [token, setToken] = useState(props.token);
  const [shown, setShown] = useState(false);
  const display = (text: string): string => (token && !shown ? text.replaceAll(token, MASK) : text);

  return (
    <div className="flex flex-col gap-3">
      {workspace?.delivery_mode === "push" && workspace.url && (
        <Callout tone="warn">
          Its messages are pushed to {workspace.url}, so it only has to answer there. These commands would take its
          place.
        </Callout>
      )}
      {token ? <NewToken token={token} shown={shown} onShow={setShown} /> : <LostToken id={id} onIssued={setToken} />}
      <Ways
        ways={waysToConnect({ platformUrl, workspaceId: id, name, token: token ?? "paste-the-token-here" })}
        display={display}
      />
      <Checklist id={id} platformUrl={platformUrl} />
    </div>
  );
}
