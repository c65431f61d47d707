import type { Booted } from "@flotilla/api";

export interface Banner {
  title: string;
  /** Where the data is. */
  data: string;
  notes: string[];
}

/** What a person needs after a start. It is plain text on standard output, so the log never holds a credential. */
export function formatBanner(server: Booted, { title, data, notes }: Banner): string {
  const { keptToken } = server;
  const fields: [label: string, value: string | false][] = [
    ["Address", server.url],
    ["Listening on", server.localUrl !== server.url && server.localUrl],
    ["Sign in", server.signInLink],
    ["Admin token", describeToken(server)],
    ["Data", data],
  ];
  const remarks = [
    "The sign-in link works once.",
    ...(keptToken?.firstShowing ? [`The admin token is shown only this time, and kept in ${keptToken.file}`] : []),
    ...notes,
  ];
  return [
    "",
    title,
    "",
    ...fields.flatMap(([label, value]) => (value ? [`  ${`${label}:`.padEnd(14)}${value}`] : [])),
    "",
    ...remarks,
    "Press Ctrl-C to stop.",
    "",
  ].join("\n");
}

function describeToken({ keptToken, adminToken }: Booted): string {
  if (!keptToken) return "set by ADMIN_TOKEN";
  return keptToken.firstShowing ? adminToken : `kept in ${keptToken.file}`;
}
