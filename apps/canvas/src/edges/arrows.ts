import type { Piece, Scene } from "../board/scene.ts";
import { type Pair, QUIET_MS } from "./traffic.ts";

/** More than this is a hairball. The selection's arrows and failures are kept first, then the latest. */
export const MOST_ARROWS = 120;
const FADE_MS = 20_000;

/** The traffic between two pieces of the scene. A collapsed team's arrow sums that of its members. */
export interface Arrow {
  key: string;
  /** Null when the sender is not in the scene. */
  from: Piece | null;
  to: Piece;
  /** The latest pair, whose conversation the arrow opens. */
  pair: Pair;
  count: number;
  queued: number;
  failed: number;
  /** From 1 down towards 0, in steps, as the quiet minute runs out. */
  strength: number;
  /** Another agent is selected. */
  dimmed: boolean;
}

export const arrowKey = ({ anchors }: Scene, { source, target }: Pair): string =>
  `${anchors.get(source ?? "")?.id ?? "outside"} ${anchors.get(target)?.id}`;

/** `pairs` come latest first. */
export function arrowsOf(scene: Scene, pairs: readonly Pair[], selectedId: string | null, now: number): Arrow[] {
  const arrows = new Map<string, Arrow>();
  for (const pair of pairs) {
    const [from, to] = [scene.anchors.get(pair.source ?? "") ?? null, scene.anchors.get(pair.target)];
    if (!to || from === to) continue;
    const key = arrowKey(scene, pair);
    const strength = Math.min(1, Math.ceil((5 * (QUIET_MS - (now - pair.lastAt))) / FADE_MS) / 5);
    const arrow = arrows.get(key) ?? {
      key,
      from,
      to,
      pair,
      count: 0,
      queued: 0,
      failed: 0,
      strength,
      dimmed: selectedId !== null,
    };
    arrow.count += pair.count;
    arrow.queued += pair.queued.size;
    arrow.failed += pair.failed;
    if (arrow.dimmed && (pair.source === selectedId || pair.target === selectedId))
      Object.assign(arrow, { pair, dimmed: false });
    arrows.set(key, arrow);
  }
  const rank = ({ dimmed, failed }: Arrow): number => (dimmed ? 2 : 0) + (failed > 0 ? 0 : 1);
  return [...arrows.values()].sort((a, b) => rank(a) - rank(b)).slice(0, MOST_ARROWS);
}

/** What an arrow says, if anything. Without moving dots, even one message gets its count. */
export function labelOf(
  { count, queued, failed }: Pick<Arrow, "count" | "queued" | "failed">,
  still: boolean,
): string | null {
  if (failed > 0) return failed === 1 ? "Failed" : `${failed} failed`;
  if (count === 1 && !still) return null;
  return queued > 1 ? `${queued} queued` : count.toLocaleString("en-US");
}
