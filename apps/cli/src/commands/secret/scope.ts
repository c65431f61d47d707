import { type Command, Option } from "commander";
import { UsageError } from "../../errors.ts";
import { type AdminOptions, notBlank } from "../../platform/with-admin.ts";

export interface ScopeOptions extends AdminOptions {
  workspace?: string;
  global?: boolean;
  orgWide?: boolean;
}

export const withScopeOptions = (command: Command): Command =>
  command
    .option("-w, --workspace <workspace>", "the same as the first argument", notBlank("--workspace"))
    .addOption(new Option("--global", "for every workspace of the org, instead of one").conflicts("workspace"))
    .addOption(new Option("--org-wide").conflicts("workspace").hideHelp());

export const hasScopeOption = ({ workspace, global, orgWide }: ScopeOptions): boolean =>
  Boolean(workspace ?? global ?? orgWide);

/** Takes the workspace from an option or the first argument. Only `--global` gives none, which means the whole org. */
export function splitScope(
  args: (string | undefined)[],
  options: ScopeOptions,
): { workspace: string | undefined; rest: string[] } {
  const given = args.filter((arg) => arg !== undefined);
  if (hasScopeOption(options)) return { workspace: options.workspace, rest: given };
  const [workspace, ...rest] = given;
  if (!workspace?.trim()) throw noScope();
  return { workspace, rest };
}

/** The workspace and one secret's name. No error quotes an argument, which may be a value typed by mistake. */
export function splitKey(args: string[], options: ScopeOptions): { workspace: string | undefined; key: string } {
  const { workspace, rest } = splitScope(args, options);
  const [key, extra] = rest;
  if (extra !== undefined || (key ?? workspace)?.includes("=")) {
    throw new UsageError(
      "give one secret's name and no value: an argument shows in `ps` and the shell's history, so `set` asks for it or reads standard input",
    );
  }
  if (!key) throw hasScopeOption(options) ? new UsageError("the secret's name is missing") : noScope();
  return { workspace, key };
}

export const noScope = (): UsageError =>
  new UsageError("say whose secrets: name a workspace first, or add --global for every workspace of the org");

export const describeScope = (workspace: string | undefined): string => workspace ?? "the whole org";
