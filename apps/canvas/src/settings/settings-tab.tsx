import type { Workspace } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { TabPage } from "../panel/tab-page.tsx";
import { InstalledPlugins } from "../plugins/installed-plugins.tsx";
import { Schedules } from "../schedules/schedules.tsx";
import { SecretsEditor } from "../secrets/secrets-editor.tsx";
import { useCanAdmin } from "../session/session-store.ts";
import { ToolPolicySection } from "../tools/tool-policy.tsx";
import { Webhooks } from "../webhooks/webhooks.tsx";
import { AgentCredential, PublicCard } from "./access.tsx";
import { Budget } from "./budget.tsx";
import { Config } from "./config.tsx";
import { PingBudgetSection } from "./ping-budget.tsx";
import { Tokens } from "./tokens.tsx";

export function SettingsTab({ workspace }: { workspace: Workspace }): ReactNode {
  const canAdmin = useCanAdmin();
  return (
    <TabPage>
      <Schedules id={workspace.id} />
      <Webhooks id={workspace.id} />
      <ToolPolicySection id={workspace.id} />
      <InstalledPlugins id={workspace.id} />
      <Budget workspace={workspace} />
      <PingBudgetSection id={workspace.id} />
      <SecretsEditor workspaceId={workspace.id} />
      {canAdmin && <Tokens id={workspace.id} />}
      <Config id={workspace.id} />
      <PublicCard workspace={workspace} />
      <AgentCredential workspace={workspace} />
    </TabPage>
  );
}
