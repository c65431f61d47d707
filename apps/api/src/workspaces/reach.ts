export interface Position {
  id: string;
  parentId: string | null;
  ancestors: readonly string[];
}

/** Who may talk to whom within an org: itself, siblings (all roots are), and ancestors and descendants at any depth. */
export const mayReach = (a: Position, b: Position): boolean =>
  a.parentId === b.parentId || a.ancestors.includes(b.id) || b.ancestors.includes(a.id);

/** The same rule over two workspace rows of a routine. */
export const mayReachSql = (a: string, b: string): string =>
  `(${a}.parent_id is not distinct from ${b}.parent_id or ${b}.id = any(${a}.ancestors) or ${a}.id = any(${b}.ancestors))`;

export const OUT_OF_REACH = "access denied: workspaces cannot communicate per hierarchy rules";
