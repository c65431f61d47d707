import type { Tool } from "./tool.ts";

/** The manual's table of tools, as rows of cells. A star marks an argument that is required. */
export const manualRows = <Context>(tools: readonly Tool<Context>[]): string[][] =>
  tools.map(({ name, input, summary }) => [
    `\`${name}\``,
    Object.entries(input.shape)
      .map(([argument, schema]) => `\`${argument}${schema.safeParse(undefined).success ? "" : "*"}\``)
      .join(", "),
    summary,
  ]);
