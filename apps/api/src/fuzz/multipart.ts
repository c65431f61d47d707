import fc, { type Arbitrary } from "fast-check";
import { anyText, plainWord, weighted } from "./values.ts";

export const BOUNDARY = "between-the-parts";
export const MULTIPART_TYPE = `multipart/form-data; boundary=${BOUNDARY}`;

export interface FormPart {
  /** Whole header lines. */
  headers: string[];
  content: Uint8Array;
}

export const formOf = (parts: FormPart[]): Buffer =>
  Buffer.concat([
    ...parts.flatMap(({ headers, content }) => [
      Buffer.from(`--${BOUNDARY}\r\n${headers.join("\r\n")}\r\n\r\n`),
      content,
      Buffer.from("\r\n"),
    ]),
    Buffer.from(`--${BOUNDARY}--\r\n`),
  ]);

const filename = weighted(
  [3, fc.oneof(plainWord, anyText).map((name) => `; filename="${name}"`)],
  [
    1,
    fc
      .tuple(fc.constantFrom("utf-8", "utf-16le", "latin1", "constructor"), fc.constantFrom("a%00", "%E8%AA%9E", "%"))
      .map(([charset, name]) => `; filename*=${charset}''${name}`),
  ],
  [1, fc.constantFrom("", "; filename", '; filename="')],
);

const typeLines = fc.oneof(
  fc.constantFrom([], ["Content-Type: text/plain"], ["Content-Type: application/octet-stream"]),
  fc
    .tuple(fc.constantFrom("", "text/", "text/plain; charset="), anyText)
    .map((type) => [`Content-Type: ${type.join("")}`]),
  fc.tuple(anyText, anyText).map((line) => [line.join(": ")]),
);

/** Forms with files in `field`, whose names and types are whatever a client might write. */
export function anyForm(field: string): Arbitrary<Buffer> {
  const part = fc
    .tuple(weighted([8, fc.constant(field)], [1, anyText]), filename, typeLines, fc.uint8Array())
    .map(([name, file, lines, content]) => ({
      headers: [`Content-Disposition: form-data; name="${name}"${file}`, ...lines],
      content,
    }));
  return fc.array(part, { minLength: 1, maxLength: 3 }).map(formOf);
}
