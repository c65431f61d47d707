import { expect, test } from "vitest";
import { type Columns, formatTable } from "./table.ts";

const rows = [{ id: "1", name: "nightly\tbuild\u001b" }, { id: "20000" }];
const columns: Columns<{ id: string; name?: string }> = { ID: (row) => row.id, NAME: (row) => row.name };

test("a terminal gets aligned columns under headings", () => {
  expect(formatTable(rows, columns, true)).toEqual(["ID     NAME", "1      nightly build", "20000  -"]);
});

test("a pipe gets one tab between cells, whatever they hold", () => {
  expect(formatTable(rows, columns, false)).toEqual(["1\tnightly build ", "20000\t-"]);
});
