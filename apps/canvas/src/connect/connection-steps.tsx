import { Eye, EyeOff, KeyRound } from "lucide-react";
import { Tabs } from "radix-ui";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Tab } from "../ui/tab.tsx";
import { useAction } from "../ui/use-action.ts";
import { Checklist } from "./checklist.tsx";
import type { NewAgent } from "./new-agent-form.tsx";
import { curlSnippets, type Snippet } from "./snippets.ts";

const MASK = "•".repeat(32);

function SnippetTabs({ snippets, display }: { snippets: Snippet[]; display: (code: string) => string }): ReactNode {
  return (
    <Tabs.Root defaultValue="0" className="overflow-hidden rounded-lg border">
      <Tabs.List aria-label="Commands" className="flex gap-5 border-b px-3">
        {snippets.map(({ title }, index) => (
          <Tab key={title} value={String(index)}>
            {title}
          </Tab>
        ))}
      </Tabs.List>
      {snippets.map(({ title, hint, code }, index) => (
        <Tabs.Content key={title} value={String(index)} className="bg-page p-3 -outline-offset-2">
          <div className="mb-2 flex items-center justify-between gap-3">
            <p className="text-muted">{hint}</p>
            <CopyButton worded label="Copy commands" text={code} />
          </div>
          <pre className="wrap-anywhere min-h-45 whitespace-pre-wrap text-soft text-xs/5">{display(code)}</pre>
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}

export function ConnectionSteps(props: NewAgent & { platformUrl: string }): ReactNode {
  const { id, name, platformUrl } = props;
  const [token, setToken] = useState(props.token);
  const [shown, setShown] = useState(false);
  const issue = useAction(async () => {
    setToken((await request<{ auth_token: string }>("POST", `/workspaces/${id}/tokens`)).auth_token);
  });
  const display = (text: string): string => (token && !shown ? text.replaceAll(token, MASK) : text);

  return (
    <div className="flex flex-col gap-3">
      <div className="flex min-h-11 items-center gap-2 rounded-lg border py-1.5 pr-2 pl-3">
        <KeyRound size={14} className="shrink-0 text-muted" aria-hidden />
        {token ? (
          <>
            <code className="flex-1 truncate text-xs">{display(token)}</code>
            <span className="text-muted text-xs max-sm:hidden">The token is shown only now</span>
            <IconButton
              label={shown ? "Hide token" : "Show token"}
              icon={shown ? EyeOff : Eye}
              onClick={() => setShown(!shown)}
            />
            <CopyButton label="Copy token" text={token} />
          </>
        ) : (
          <>
            <p className="flex-1 text-muted">Use the token that you saved. If it is lost, issue another.</p>
            <Button size="small" disabled={issue.pending} onClick={issue.submit}>
              Issue a new token
            </Button>
          </>
        )}
      </div>
      {issue.error && <Callout tone="bad">{issue.error}</Callout>}
      <SnippetTabs
        snippets={curlSnippets({ platformUrl, workspaceId: id, name, token: token ?? "paste-the-token-here" })}
        display={display}
      />
      <Checklist id={id} platformUrl={platformUrl} />
    </div>
  );
}
