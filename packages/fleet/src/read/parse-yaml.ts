import { type Document, isScalar, LineCounter, type ParsedNode, parseAllDocuments, type YAMLError } from "yaml";
import type { FaultList, Place } from "./faults.ts";

export interface ParsedYaml {
  /** Null for a text of only comments and blank lines. */
  contents: ParsedNode | null;
  placeOf(offset: number): Place;
}

const CRON_VALUE = /(?<=^[ -]*|[{,] *)(cron(?:_expr)?: +)([*@][^#}]*?)(?=, *\w+:| *\}| +#| *$)/;
const KEY_AND_VALUE = /^( *(?:- +)*[\w-]+: +)([^\s"'[{|>&!#].*)$/;
const ODD_INDENT = /^[ -]*[\t\u00a0\u2000-\u200b\u202f\u3000]/;
/** The patterns above are tried on lines that people type, and are slow on far longer ones. */
const LONGEST_MENDED_LINE = 2000;

/** Parses one document that starts at `start`, and puts its syntax faults in words that say what to type. */
export function parseYaml(text: string, start: Place, faults: FaultList): ParsedYaml | undefined {
  const lines = text.split("\n");
  const atLine = (index: number): Place => ({ file: start.file, line: start.line + index });
  let parsed = parse(text);

  // A value that lacks quotes is given them, so that the faults after it are found in the same run.
  if (parsed.errors.length > 0) {
    for (const index of new Set(parsed.errors.map(({ line }) => line))) {
      const mended = quoteValue(lines[index] ?? "");
      if (!mended) continue;
      faults.add(atLine(index), mended.problem);
      lines[index] = mended.line;
    }
    parsed = parse(lines.join("\n"));
  }

  const { documents, errors, lineOf } = parsed;
  const [first] = errors;
  if (first) {
    const badlyIndented = errors.filter(({ line }) => ODD_INDENT.test(lines[line] ?? ""));
    for (const { line } of badlyIndented) faults.add(atLine(line), oddIndentProblem(lines[line] ?? ""));
    // The parser has lost its way after one error, and those that follow are seldom real.
    if (badlyIndented.length === 0) faults.add(atLine(first.line), explain(first.error, lines[first.line] ?? ""));
    return undefined;
  }

  const placeOf = (offset: number): Place => atLine(lineOf(offset));
  const [document, second] = documents.filter(hasContents);
  if (second) faults.add(placeOf(second.range[0]), "a second document starts here: remove the `---`, or use two files");
  return { contents: document?.contents ?? null, placeOf };
}

export const oddIndentProblem = (line: string): string =>
  `this line is indented with ${/^[ -]*\t/.test(line) ? "a tab" : "a special space"}: use ordinary spaces`;

function parse(text: string) {
  const lineCounter = new LineCounter();
  // Duplicate keys are found later, in linear time and with both lines.
  const documents = parseAllDocuments(text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  const lastOffset = text.trimEnd().length;
  const lineOf = (offset: number): number => Math.max(lineCounter.linePos(Math.min(offset, lastOffset)).line - 1, 0);
  const errors = documents
    .flatMap((document) => document.errors)
    .map((error) => ({ error, line: lineOf(openingQuote(text, error) ?? error.pos[0]) }))
    .sort((a, b) => a.line - b.line);
  return { documents: [...documents], errors, lineOf };
}

/** The parser reports an unclosed quote where it gave up, which may be many lines on. */
function openingQuote(text: string, { message, pos }: YAMLError): number | undefined {
  const quote = /^Missing closing (["'])quote/.exec(message)?.[1];
  const offset = quote ? text.lastIndexOf(quote, pos[0] - 1) : -1;
  return offset < 0 ? undefined : offset;
}

const hasContents = ({ contents }: Document.Parsed): boolean =>
  contents !== null && !(isScalar(contents) && contents.source === "" && !contents.tag);

function quoteValue(line: string): { line: string; problem: string } | undefined {
  if (line.length > LONGEST_MENDED_LINE) return undefined;
  const [, cronKey, cron] = CRON_VALUE.exec(line) ?? [];
  if (cronKey && cron) {
    const quoted = `${cronKey}${JSON.stringify(cron)}`;
    return {
      line: line.replace(CRON_VALUE, () => quoted),
      problem: `YAML gives a leading ${cron[0]} a meaning of its own: put the value in quotes, as in ${quoted}`,
    };
  }
  // Other values may be credentials, so they are not repeated.
  const [, key, value] = KEY_AND_VALUE.exec(line) ?? [];
  if (!key || !value) return undefined;
  const mark = /^(?:[@`%,]|\*(?![\w-]+\s*(?:#.*)?$))/.test(value)
    ? `a leading ${value[0]}`
    : /:(?: |$)/.test(value) && "a colon";
  if (!mark) return undefined;
  return {
    line: `${key}${JSON.stringify(value)}`,
    problem: `YAML gives ${mark} in a value a meaning of its own: put the value in straight quotes ("…")`,
  };
}

function explain({ code, message }: YAMLError, line: string): string {
  if (line.startsWith("```")) return "this is a Markdown code fence: remove it, and the one that closes it";
  if (/^[ -]*\w+:[^ \t]/.test(line)) return "a key's colon must be followed by an ordinary space: type one";
  if (/^Missing closing .quote/.test(message)) return "a quote opens here and is never closed: add the closing one";
  if (code === "RESOURCE_EXHAUSTION") return "values nest too deeply here: flatten them";
  if (code === "BAD_DQ_ESCAPE") return "a backslash in double quotes starts an escape: double it, or use single quotes";
  if (code === "BLOCK_AS_IMPLICIT_KEY" || code === "MULTILINE_IMPLICIT_KEY") {
    return "this line and the next do not fit together: write each as `key: value`, and line up the keys of one level";
  }
  const said = `${message[0]?.toLowerCase()}${message.slice(1, 200)}`;
  return `this is not valid YAML (${said}): check the indentation and brackets, and put text with punctuation in quotes`;
}
