import type { Workspace } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { TabPage } from "../panel/tab-page.tsx";
import { SecretsEditor } from "../secrets/secrets-editor.tsx";
import { useCanAdmin } from "../session/session-store.ts";
import { AgentCredential, PublicCard } from "./access.tsx";
import { Budget } from "./budget.tsx";
import { Config } from "./config.tsx";
import { Tokens } from "./tokens.tsx";

export function SettingsTab({ workspace }: { workspace: Workspace }): ReactNode {
  const canAdmin = useCanAdmin();
  return (
    <TabPage>
      <Budget workspace={workspace} />
      <SecretsEditor workspaceId={workspace.id} />
      {canAdmin && <Tokens id={workspace.id} />}
      <Config id={workspace.id} />
      <PublicCard workspace={workspace} />
      <AgentCredential workspace={workspace} />
    </TabPage>
  );
}
