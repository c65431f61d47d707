import { type AST, visitRegExpAST } from "@eslint-community/regexpp";

/** A group that may repeat fewer times than this cannot multiply its ways by much. */
const MANY_REPEATS = 10;
/** For all the patterns of a schema. One that takes longer to judge counts as slow. */
const MOST_STEPS = 200_000;
const SAMPLES = [...Array(128).keys(), 0xa0, 0xc9, 0xe9, 0x416, 0x436, 0x661, 0x4e2d, 0x1f600];

/** One character of the text, as one part of the pattern matches it. */
interface Position {
  id: number;
  /** A bit for each sample character that it takes. */
  takes: bigint;
  /** One that is listed twice can be reached in two ways. */
  next: Position[];
}

interface Fragment {
  first: Position[];
  last: Position[];
  optional: boolean;
}

class OutOfSteps extends Error {}

/**
 * Finds the patterns on which a backtracking engine takes exponential time. Those have a loop in which one text leads
 * from one position to another by two paths, since each further round then doubles the paths.
 */
export class Ambiguity {
  #steps = 0;
  #ids = 0;

  mayExplode(tree: AST.Pattern, flags: string): boolean {
    const codes = new Set(SAMPLES);
    const loops: AST.Quantifier[] = [];
    visitRegExpAST(tree, {
      // Two ranges that overlap share an end of one of them.
      onCharacterEnter: ({ value }) => void codes.add(value),
      onQuantifierEnter(node) {
        const isNested = loops.some((outer) => node.start >= outer.start && node.end <= outer.end);
        if (isGroup(node.element) && isLoop(node) && !isNested) loops.push(node);
      },
    });
    const samples = [...codes].map((code) => String.fromCodePoint(code));
    try {
      return loops.some((loop) => {
        const positions: Position[] = [];
        this.#build(loop, (atom) => {
          this.#spend(samples.length);
          const single = new RegExp(atom.type === "Character" ? "" : atom.raw, flags);
          const takes = (sample: string): boolean =>
            atom.type === "Character" ? sample.codePointAt(0) === atom.value : single.test(sample);
          const bits = samples.map((sample) => Number(takes(sample))).join("");
          const position = { id: this.#ids++, takes: BigInt(`0b${bits}`), next: [] };
          positions.push(position);
          return position;
        });
        return this.#pathsMeet(positions);
      });
    } catch (error) {
      if (error instanceof OutOfSteps) return true;
      throw error;
    }
  }

  #build(node: AST.Element, place: (atom: AST.Element) => Position): Fragment {
    if (node.type === "Assertion") return { first: [], last: [], optional: true };
    if (node.type === "Quantifier") {
      const inner = this.#build(node.element, place);
      if (isLoop(node)) this.#link(inner, inner);
      return { ...inner, optional: inner.optional || node.min === 0 };
    }
    if (!isGroup(node)) {
      const position = place(node);
      return { first: [position], last: [position], optional: false };
    }
    const choices = node.alternatives.map(({ elements }) =>
      elements
        .map((element) => this.#build(element, place))
        .reduce((head, tail) => this.#join(head, tail), { first: [], last: [], optional: true }),
    );
    return {
      first: choices.flatMap(({ first }) => first),
      last: choices.flatMap(({ last }) => last),
      optional: choices.some(({ optional }) => optional),
    };
  }

  #join(head: Fragment, tail: Fragment): Fragment {
    this.#link(head, tail);
    return {
      first: head.optional ? [...head.first, ...tail.first] : head.first,
      last: tail.optional ? [...head.last, ...tail.last] : tail.last,
      optional: head.optional && tail.optional,
    };
  }

  #link(from: Fragment, to: Fragment): void {
    this.#spend(from.last.length * to.first.length);
    for (const position of from.last) position.next.push(...to.first);
  }

  /** Follows every pair of paths that part and go on reading the same text. */
  #pathsMeet(positions: Position[]): boolean {
    const pairs = new Map(positions.map((each) => [`${each.id} ${each.id}`, [each, each] as const]));
    for (const [left, right] of pairs.values()) {
      this.#spend(left.next.length * right.next.length);
      for (const [i, a] of left.next.entries()) {
        for (const [j, b] of right.next.entries()) {
          if ((left === right && i >= j) || (a.takes & b.takes) === 0n) continue;
          if (a === b) return true;
          pairs.set(`${a.id} ${b.id}`, [a, b]);
        }
      }
    }
    return false;
  }

  #spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MOST_STEPS) throw new OutOfSteps();
  }
}

const isGroup = (node: AST.Node): node is AST.Group | AST.CapturingGroup => node.type.endsWith("Group");

const isLoop = ({ element, min, max }: AST.Quantifier): boolean =>
  isGroup(element) ? max >= MANY_REPEATS : max > min && max > 1;
