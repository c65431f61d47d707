import { ApiError, reasonOf } from "../api/request.ts";

/** What a form's own check found wrong with the control named `field`. */
export class FieldError extends Error {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

export interface Fault {
  /** Of the form's control. */
  name: string;
  message: string;
}

/** The control that an error is about. A fault deep in a value, as in `fields.title`, belongs to `fields`. */
export function faultIn(error: unknown): Fault | undefined {
  const field = error instanceof ApiError || error instanceof FieldError ? error.field : undefined;
  return field ? { name: field.replace(/[.[].*/s, ""), message: (error as Error).message } : undefined;
}

/** The server calls a field by its name in JSON, and a person knows it by its label. */
export function wordsOf({ name, message }: Fault, label: string): string {
  const noun = label.replace(/ \(.*/, "");
  if (message.startsWith(`${name}.`)) return reasonOf(`${noun}: ${message.slice(name.length + 1)}`);
  return reasonOf(message.startsWith(`${name} `) ? noun + message.slice(name.length) : message);
}
