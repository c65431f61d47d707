import type { ToolFolder } from "@flotilla/tools";
import type { Tool } from "@modelcontextprotocol/server";
import { isGatewayName } from "../gateway-tools.ts";
import { agentTools } from "../registry.ts";
import type { ToolSource } from "../server.ts";

function whyReserved(name: string): string | undefined {
  if (agentTools.some((tool) => tool.name === name)) return "a fleet tool has that name";
  return isGatewayName(name) ? "names with two underscores in a row are the gateway's" : undefined;
}

/** The YAML tools of a folder, read again whenever it changes. What is wrong in it is said once. */
export async function openFolderTools(
  dir: string,
  { warn, onChange }: { warn(text: string): void; onChange(): void },
): Promise<ToolSource & Pick<ToolFolder, "close">> {
  const { formatFault, openToolFolder } = await import("@flotilla/tools");
  let said: string[] = [];
  const report = (): void => {
    const problems = [
      ...folder.faults().map(formatFault),
      ...folder.list().flatMap(({ name }) => {
        const reason = whyReserved(name);
        return reason ? `the tool ${name} in ${dir} is left out: ${reason}` : [];
      }),
    ];
    for (const problem of problems) if (!said.includes(problem)) warn(problem);
    said = problems;
  };
  const folder: ToolFolder = await openToolFolder(dir, {
    watch: true,
    onLog: warn,
    onChange() {
      report();
      onChange();
    },
  });
  report();
  return {
    list: async () => folder.list().filter(({ name }) => !whyReserved(name)) as Tool[],
    call: (name, given, signal) => (whyReserved(name) ? undefined : folder.call(name, given, signal)),
    close: () => folder.close(),
  };
}
