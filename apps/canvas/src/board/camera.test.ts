import { expect, test } from "vitest";
import { cardRect } from "../layout/geometry.ts";
import { fitted, revealed, worthRestoring } from "./camera.ts";

const screen = { width: 1000, height: 600 };
const card = cardRect({ x: 100, y: 100 });

test("fitting centres, and shrinks but never enlarges", () => {
  expect(fitted(card, screen)).toEqual({ x: 268, y: 138, zoom: 1 });
  expect(fitted({ x: 0, y: 0, width: 1872, height: 100 }, screen)).toEqual({ x: 32, y: 275, zoom: 0.5 });
});

test("revealing pans only as far as it must", () => {
  expect(revealed(card, { x: 0, y: 0, zoom: 1 }, screen)).toEqual({ x: 0, y: 0, zoom: 1 });
  expect(revealed(card, { x: 900, y: 0, zoom: 1 }, screen)).toEqual({ x: 604, y: 0, zoom: 1 });
});

test("a saved viewport is restored only if someone chose it and it shows a card", () => {
  expect(worthRestoring({ x: 40, y: 0, zoom: 1 }, [card], screen)).toBe(true);
  expect(worthRestoring({ x: 0, y: 0, zoom: 1 }, [card], screen)).toBe(false);
  expect(worthRestoring({ x: -9000, y: 0, zoom: 1 }, [card], screen)).toBe(false);
});
