import { FieldError } from "../ui/field-error.ts";

export type CredentialKind = "bearer" | "basic" | "custom" | "none";

type Field = (name: string) => string;

/** `btoa` alone takes only Latin-1, and a password may be any text. */
const base64 = (text: string): string => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

/** The field is masked, so a stray character in it is best pointed out there. */
function headerValue(field: Field, name: string): string {
  const value = field(name).trim();
  if (!/^[\t -~]+$/.test(value)) throw new FieldError(name, "use only printable ASCII, on one line");
  return value;
}

function customHeaders(field: Field, rows: readonly number[]): Record<string, string> {
  const seen = new Set<string>();
  const pairs = rows.map((row) => {
    const name = field(`header-${row}`).trim();
    if (seen.has(name.toLowerCase())) throw new FieldError(`header-${row}`, `${name} is given twice`);
    seen.add(name.toLowerCase());
    return [name, headerValue(field, `value-${row}`)];
  });
  return Object.fromEntries(pairs);
}

/** The headers that a form's credential stands for. `rows` numbers its custom headers. */
export function headersIn(field: Field, kind: CredentialKind, rows: readonly number[]): Record<string, string> {
  switch (kind) {
    case "bearer":
      // A token is often pasted with its scheme.
      return { Authorization: `Bearer ${headerValue(field, "token").replace(/^bearer\s+/i, "")}` };
    case "basic":
      if (field("user").includes(":")) throw new FieldError("user", "a user name cannot hold a colon");
      return { Authorization: `Basic ${base64(`${field("user")}:${field("password")}`)}` };
    case "custom":
      return customHeaders(field, rows);
    case "none":
      return {};
  }
}
