import type { Workspace } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { TabPage } from "../panel/tab-page.tsx";
import { Memories } from "./memories.tsx";
import { StoredValues } from "./stored-values.tsx";

export function MemoryTab({ workspace }: { workspace: Workspace }): ReactNode {
  return (
    <TabPage>
      <Memories workspace={workspace} />
      <StoredValues id={workspace.id} />
    </TabPage>
  );
}
