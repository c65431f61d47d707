import type { ReactNode } from "react";
import { BulkResults } from "../actions/bulk-results.tsx";
import { HelpSheet } from "../actions/help-sheet.tsx";
import { MoveDialog } from "../actions/move-dialog.tsx";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { NewOrgDialog } from "../org/new-org-dialog.tsx";
import { Palette } from "../palette/palette.tsx";
import { RemoveDialog } from "../panel/remove-dialog.tsx";
import { RenameDialog } from "../panel/rename-dialog.tsx";
import { TemplatesDialog } from "../templates/templates-dialog.tsx";
import { useView } from "./view-store.ts";

/** The dialogs that an action can open from anywhere. */
export function Dialogs(): ReactNode {
  const overlay = useView((view) => view.overlay);
  const moving = useView((view) => view.moving);
  const removing = useWorkspace(useView((view) => view.removingId));
  const renaming = useWorkspace(useView((view) => view.renamingId));
  return (
    <>
      {overlay === "palette" && <Palette />}
      {overlay === "help" && <HelpSheet />}
      {overlay === "new-org" && <NewOrgDialog />}
      {overlay === "templates" && <TemplatesDialog />}
      {moving && <MoveDialog ids={moving} />}
      {removing && <RemoveDialog workspace={removing} onClose={() => useView.setState({ removingId: null })} />}
      {renaming && <RenameDialog workspace={renaming} onClose={() => useView.setState({ renamingId: null })} />}
      <BulkResults />
    </>
  );
}
