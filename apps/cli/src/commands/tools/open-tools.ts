import type { ToolFolder, ToolFolderOptions } from "@flotilla/tools";
import type { Command } from "commander";
import { remark } from "../../output/print.ts";

/** `--dir` belongs to `flotilla tools` itself, so it may stand before or after the subcommand. */
export const toolsDir = (command: Command): string => command.optsWithGlobals<{ dir: string }>().dir;

/** Opens a folder of tools whose logs and faults, each fault once, go to standard error. */
export async function openTools(dir: string, options: Omit<ToolFolderOptions, "onLog"> = {}): Promise<ToolFolder> {
  // Loaded late, so that other commands start without the YAML parser.
  const { formatFault, openToolFolder } = await import("@flotilla/tools");
  let shown = new Set<string>();
  const showFaults = (): void => {
    const faults = new Set(folder.faults().map(formatFault));
    for (const fault of faults) if (!shown.has(fault)) remark(fault);
    shown = faults;
  };
  const folder = await openToolFolder(dir, {
    watch: options.watch,
    onLog: remark,
    onChange() {
      showFaults();
      options.onChange?.();
    },
  });
  showFaults();
  return folder;
}
