import { TOOL_SEPARATOR, type ToolPolicy, type ToolRule } from "@flotilla/protocol";
import { ChevronRight, Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { REREAD_MS, useReread } from "../live/use-reread.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { Outcome } from "../ui/history.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, NothingYet, Section } from "../ui/section.tsx";
import { actionLooks } from "./action-looks.ts";
import { PolicyPreview } from "./policy-preview.tsx";
import { type DraftRule, draftOf, RulesForm } from "./rules-form.tsx";
import { useServers } from "./use-servers.ts";

function RuleList({ rules }: { rules: ToolRule[] }): ReactNode {
  if (rules.length === 0) return <NothingYet>No rules yet, so every tool is denied.</NothingYet>;
  return (
    <div className="rounded-lg border text-xs">
      <ol aria-label="Rules">
        {rules.map(({ match, action }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a rule is known by its place
          <li key={index} className="grid grid-cols-[1rem_minmax(0,1fr)_3.5rem] items-center gap-2 border-b px-3 py-2">
            <span className="text-muted tabular-nums">{index + 1}</span>
            <code className="wrap-anywhere">{match}</code>
            <Outcome {...actionLooks[action]} />
          </li>
        ))}
      </ol>
      <p className="py-2 pr-3 pl-9 text-muted">Anything else is denied.</p>
    </div>
  );
}

export function ToolPolicySection({ id }: { id: string }): ReactNode {
  const path = `/workspaces/${id}/tool-policy`;
  const policy = useRead(path, () => request<ToolPolicy>("GET", path));
  const servers = useServers();
  const [draft, setDraft] = useState<DraftRule[]>();
  // The preview asks every server for its tools, so it waits until it is wanted.
  const [previewing, setPreviewing] = useState(false);
  const saved = policy.data?.rules;
  const canAdmin = useCanAdmin();
  useReread(policy.reload);
  useReread(servers.reload, previewing ? REREAD_MS : null);

  function edit(): void {
    setDraft(draft ?? (saved?.length ? saved.map((rule) => draftOf(rule)) : [draftOf()]));
    setPreviewing(true);
    void servers.reload();
  }
  const editButton = saved && (
    <ChangeButton icon={Pencil} onClick={edit}>
      Edit rules
    </ChangeButton>
  );

  return (
    <Section
      title="Tools"
      hint="What it may call on the org's tool servers. The first rule that matches decides."
      action={editButton}
    >
      {draft ? (
        <RulesForm
          rules={draft}
          suggested={servers.data?.map(({ name }) => `${name}${TOOL_SEPARATOR}*`) ?? []}
          onChange={setDraft}
          onSave={(rules) => request("PUT", path, { body: { rules } }).then(policy.reload)}
          onClose={() => setDraft(undefined)}
        />
      ) : (
        <Loaded read={policy} what="the rules">
          {({ rules }) => <RuleList rules={rules} />}
        </Loaded>
      )}
      {saved && canAdmin && (
        <button
          type="button"
          aria-expanded={previewing}
          onClick={() => setPreviewing(!previewing)}
          className="group flex h-7 items-center gap-1 self-start rounded-md pr-1 font-medium text-muted text-xs hover:text-ink"
        >
          <ChevronRight size={14} className="transition-transform group-aria-expanded:rotate-90" aria-hidden />
          {draft ? "What each tool would get" : "What each tool gets"}
        </button>
      )}
      {saved && previewing && (
        <Loaded read={servers} what="the tool servers">
          {(list) => <PolicyPreview servers={list} rules={draft ?? saved} />}
        </Loaded>
      )}
    </Section>
  );
}
