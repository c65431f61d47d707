import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { limits } from "@flotilla/protocol";
import { RE2JS } from "re2js";
import { invalidField } from "../../http/validate.ts";
import { Ambiguity } from "./ambiguity.ts";

/** Of all the patterns of a schema together. */
const MOST_INSTRUCTIONS = 20_000;
/** `\p{L}` is one instruction, but hundreds of ranges to set up. */
const CLASS_INSTRUCTIONS = 100;

export interface Pattern {
  source: string;
  /** A test takes time in proportion to this and to the text's length, whatever the text. */
  size: number;
  test(text: string): boolean;
}

/** Compiles the patterns of one schema for RE2, which never backtracks. */
export class Patterns {
  readonly #compiled = new Map<string, Pattern>();
  readonly #ambiguity = new Ambiguity();
  #instructions = 0;

  compile(source: string, path: string): Pattern {
    const known = this.#compiled.get(source);
    if (known) return known;
    if (source.length > limits.webhookPatternCharacters)
      throw invalidField(path, `must be at most ${limits.webhookPatternCharacters} characters`);
    const refuse = (problem: string): never => {
      throw invalidField(path, problem);
    };

    const { tree, flags } = parse(source, refuse);
    visitRegExpAST(tree, {
      onBackreferenceEnter: () => refuse("has a backreference, which can make a regular expression slow"),
      onAssertionEnter({ kind }) {
        if (kind.startsWith("look"))
          refuse(`has a ${kind}, which can make a regular expression slow; use allOf or not`);
      },
      onCharacterSetEnter: ({ kind }) => {
        if (kind === "property") this.#instructions += CLASS_INSTRUCTIONS;
      },
    });
    // RE2 would run it quickly too. But schemas get copied to senders, whose engines do backtrack.
    if (this.#ambiguity.mayExplode(tree, flags))
      refuse("is a slow regular expression: a repeated group can match one text in many ways, as in (a+)+");

    this.#instructions += instructionsIn(tree);
    if (this.#instructions > MOST_INSTRUCTIONS)
      refuse("makes the schema's regular expressions too large; use maxLength in place of a long repeat");

    let program: RE2JS;
    try {
      program = RE2JS.compile(RE2JS.translateRegExp(source));
    } catch (error) {
      return refuse(
        `is not a supported regular expression: ${(error as Error).message.replace(/^error parsing regexp: /, "")}`,
      );
    }
    const pattern = { source, size: program.programSize(), test: (text: string) => program.matcher(text).find() };
    this.#compiled.set(source, pattern);
    return pattern;
  }
}

/** Roughly, and before compiling, since RE2 takes its time to write a counted repeat out. */
function instructionsIn(node: AST.Node): number {
  if (node.type === "Quantifier")
    return (instructionsIn(node.element) + 1) * Math.max(node.max === Infinity ? node.min : node.max, 1);
  const parts = node.type === "Alternative" ? node.elements : "alternatives" in node ? node.alternatives : [];
  return parts.reduce((sum: number, part: AST.Node) => sum + instructionsIn(part), 1);
}

/** JSON Schema asks for Unicode mode. Patterns in use often have escapes that only the older mode allows, such as `\@`. */
function parse(source: string, refuse: (problem: string) => never): { tree: AST.Pattern; flags: string } {
  let problem = "";
  for (const unicode of [true, false]) {
    try {
      return {
        tree: new RegExpParser().parsePattern(source, 0, source.length, { unicode }),
        flags: unicode ? "u" : "",
      };
    } catch (error) {
      problem = (error as Error).message.replace(/^.*: /s, "");
    }
  }
  return refuse(`is not a valid regular expression: ${problem.toLowerCase()}`);
}
