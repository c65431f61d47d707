import { type Figure, interleave, median, type Part } from "../figures.ts";
import { type Grown, startGrown } from "./grown-product.ts";
import { BATCH_ROWS, type Work, works } from "./growth-works.ts";

const SMALL = 100_000;
const LARGE = 1_000_000;
const TARGET_RATIO = 1.5;
const WARM_UP_ROUNDS = 3;

/** Pruning takes rows away, so each size starts with enough to spare for all its rounds. */
const spareRows = (WARM_UP_ROUNDS + Math.max(...works.map((work) => (work.prunes ? work.rounds : 0)))) * BATCH_ROWS;

async function compare({ name, rounds, run }: Work, small: Grown, large: Grown): Promise<Figure> {
  const contender = (grown: Grown): (() => Promise<number>) => {
    let round = 0;
    return () => run(grown, round++);
  };
  const times = await interleave(WARM_UP_ROUNDS + rounds, { small: contender(small), large: contender(large) });
  const [smallMs, largeMs] = [median(times.small.slice(WARM_UP_ROUNDS)), median(times.large.slice(WARM_UP_ROUNDS))];
  const ratio = largeMs / smallMs;
  return {
    work: `${name}, at 1,000,000 rows`,
    result: `${largeMs.toFixed(1)} ms, ${ratio.toFixed(2)} times`,
    baseline: `at 100,000 rows: ${smallMs.toFixed(1)} ms`,
    target: { text: `within ${TARGET_RATIO} times`, met: ratio <= TARGET_RATIO },
  };
}

/** Two products side by side, which differ only in how many workspaces, tasks and activity rows they hold. */
export const growth: Part = async () => {
  const started: Grown[] = [];
  try {
    for (const rows of [SMALL, LARGE]) started.push(await startGrown({ workspaces: rows, messages: rows + spareRows }));
    const [small, large] = started as [Grown, Grown];
    const figures: Figure[] = [];
    for (const work of works) figures.push(await compare(work, small, large));
    return figures;
  } finally {
    await Promise.all(started.map((grown) => grown.stop()));
  }
};
