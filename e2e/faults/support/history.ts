import { answerTo } from "./messages.ts";

/** What clients and agents saw during a run, and what the server held after it. A message is known by its text. */
export interface History {
  sent: {
    text: string;
    to: "inbox" | "push";
    /** The server answered with a success. */
    acknowledged: boolean;
    /** What a caller that waited was told the agent had said. */
    answer?: string;
    /** How else its sender was to hear of the outcome. */
    toldBy?: "webhook" | "result";
  }[];
  /** Each arrival at an agent. */
  delivered: string[];
  /** The messages to which an inbox agent's reply was acknowledged. */
  replied: string[];
  /** The tasks whose end came by a webhook or as a result. */
  told: string[];
  tasks: { id: string; text: string; state: string; errorCode: string | null }[];
  /** Row ids, as a cursor met them and as they stand. */
  logs: { followed: string[]; stored: string[] }[];
  /** The agents that never stopped sending heartbeats, and were marked offline. */
  markedOffline: string[];
  /** Answers that no fault excuses, such as a 500. */
  surprises: string[];
}

const ENDED = new Set(["completed", "failed", "canceled", "rejected"]);

function tally(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** Every promise that a history breaks, a line each. */
export function violations(history: History): string[] {
  const found: string[] = [];
  const arrivals = tally(history.delivered);
  const stored = tally(history.tasks.map(({ text }) => text));
  const tasks = new Map(history.tasks.map((task) => [task.text, task]));
  const told = new Set(history.told);

  for (const { text, to, acknowledged, answer, toldBy } of history.sent) {
    const task = tasks.get(text);
    const times = arrivals.get(text) ?? 0;
    if (to === "push" && times > 1) found.push(`pushed twice: ${text}`);
    if ((stored.get(text) ?? 0) > 1) found.push(`stored twice: ${text}`);
    if (answer !== undefined && answer !== answerTo(text)) found.push(`wrong answer: ${text}`);
    if (!task) {
      if (acknowledged) found.push(`acknowledged but not stored: ${text}`);
      if (times > 0) found.push(`delivered but not stored: ${text}`);
      continue;
    }
    if (!ENDED.has(task.state)) continue;
    // A push that was under way in a fault may have arrived, so it can only be failed.
    const excused = to === "push" && task.state === "failed" && task.errorCode === "platform_unavailable";
    if (!excused && task.state !== "completed") found.push(`ended as ${task.errorCode ?? task.state}: ${text}`);
    if (!excused && times === 0) found.push(`never delivered: ${text}`);
    if (acknowledged && toldBy && !told.has(task.id)) found.push(`no ${toldBy}: ${text}`);
  }

  for (const { text, state } of history.tasks) if (!ENDED.has(state)) found.push(`left open: ${text}`);
  for (const text of history.replied) if (tasks.get(text)?.state !== "completed") found.push(`reply lost: ${text}`);
  for (const { followed, stored: rows } of history.logs) {
    const longer = followed.length > rows.length ? followed : rows;
    const at = longer.findIndex((_, index) => followed[index] !== rows[index]);
    if (at !== -1) found.push(`cursor parts from the log at row ${at}`);
  }
  for (const name of history.markedOffline) found.push(`healthy but marked offline: ${name}`);
  for (const surprise of history.surprises) found.push(`unexpected: ${surprise}`);
  return found;
}
