import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addBudget } from "./budget.ts";
import { addCreate } from "./create.ts";
import { addList } from "./list.ts";
import { addMove } from "./move.ts";
import { addPause, addResume } from "./pause.ts";
import { addPings } from "./pings.ts";
import { addRemove } from "./remove.ts";
import { addShow } from "./show.ts";
import { addRename, addUpdate } from "./update.ts";

export function addWorkspace(program: Command): void {
  addList(program, "flotilla ls").alias("status").addHelpText("after", connectionHelp);
  const workspace = program
    .command("workspace")
    .aliases(["workspaces", "ws"])
    .description("create, inspect, change and remove workspaces")
    .addHelpText("after", examples("flotilla workspace create Scout --parent Lead", "flotilla workspace pause Scout"))
    .addHelpText("afterAll", connectionHelp);
  addList(workspace, "flotilla workspace ls");
  for (const add of [
    addCreate,
    addShow,
    addUpdate,
    addRename,
    addMove,
    addBudget,
    addPings,
    addPause,
    addResume,
    addRemove,
  ])
    add(workspace);
}
