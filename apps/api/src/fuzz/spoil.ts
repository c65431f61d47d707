import { isRecord } from "@flotilla/protocol";
import fc, { type Arbitrary } from "fast-check";
import { anyJson, anyKey, awkwardPiece, RawJson, toJsonText, weighted } from "./values.ts";

type Change = (value: unknown) => unknown;

const isHolder = (value: unknown): value is Record<string, unknown> => isRecord(value) || Array.isArray(value);

const pathsIn = (value: unknown): string[][] => [
  [],
  ...Object.entries(isHolder(value) ? value : {}).flatMap(([key, inner]) =>
    pathsIn(inner).map((path) => [key, ...path]),
  ),
];

function changeAt(value: unknown, [key, ...rest]: string[], change: Change): unknown {
  if (key === undefined || !isHolder(value)) return change(value);
  const entries = Object.entries(value).map(([name, inner]) => [
    name,
    name === key ? changeAt(inner, rest, change) : inner,
  ]);
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

function withFirstKeyAgain(object: Record<string, unknown>, second: unknown): unknown {
  const [key] = Object.keys(object).filter((name) => object[name] !== undefined);
  if (key === undefined) return second;
  return new RawJson(`${toJsonText(object).slice(0, -1)},${JSON.stringify(key)}:${toJsonText(second)}}`);
}

/** The smallest change that suits a value: a text gains a character, a list an item, an object a key. */
const nudge = fc.tuple(awkwardPiece, anyKey, anyJson, fc.boolean()).map(
  ([piece, key, other, repeats]): Change =>
    (value) => {
      if (typeof value === "string") return repeats ? value.toUpperCase() : value + piece;
      if (Array.isArray(value)) return repeats ? [...value, ...value] : [...value, other];
      if (isRecord(value)) return repeats ? withFirstKeyAgain(value, other) : { ...value, [key]: other };
      return toJsonText(value);
    },
);

const change = weighted<Change>(
  [5, anyJson.map((other) => () => other)],
  [4, nudge],
  [
    1,
    fc.constantFrom<Change>(
      () => undefined,
      () => null,
      (value) => [value],
    ),
  ],
);

// Without a bias, or the first few places would get most of the changes.
const place = fc.noBias(fc.nat());

/** Values that are valid, or wrong in up to `most` places. */
export const nearly = (valid: Arbitrary<unknown>, most = 2): Arbitrary<unknown> =>
  fc.tuple(valid, fc.array(fc.tuple(place, change), { maxLength: most })).map(([start, changes]) =>
    changes.reduce((value: unknown, [at, how]) => {
      const paths = pathsIn(value);
      return changeAt(value, paths[at % paths.length] ?? [], how);
    }, start),
  );

const strayBytes = fc.oneof(
  fc.uint8Array({ maxLength: 3 }),
  awkwardPiece.map((piece) => Buffer.from(piece)),
);

/** Bytes with a few of them replaced, or cut off. */
export const damaged = (whole: Arbitrary<Buffer>): Arbitrary<Buffer> =>
  fc.tuple(whole, place, fc.constantFrom(0, 1, 2, 20, Infinity), strayBytes).map(([bytes, where, lost, put]) => {
    const at = where % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + lost)]);
  });

/** Where to cut bytes, as a function that does so. */
export const chunking: Arbitrary<(bytes: Buffer) => Buffer[]> = fc
  .array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 300 })), { minLength: 1, maxLength: 5 })
  .map((sizes) => {
    const cut = (bytes: Buffer): Buffer[] => {
      const chunks: Buffer[] = [];
      for (let at = 0; at < bytes.length; at += chunks.at(-1)?.length ?? 1)
        chunks.push(bytes.subarray(at, at + (sizes[chunks.length % sizes.length] ?? 1)));
      return chunks;
    };
    return Object.assign(cut, { [fc.toStringMethod]: () => `chunks of ${sizes}` });
  });
