import { fullAddress, parseAddress } from "../../src/grid/address";
import { intersect } from "../../src/grid/area";

test.each(["A1", "Z9:AA10", "XFD1048576", "Costs!B2:E5", "'Bob''s plan!'!C3", "'A1'!A1"])(
  "%s is read and written back unchanged",
  (address) => expect(fullAddress(parseAddress(address)!)).toBe(address),
);

test("dollar signs, lower case and reversed corners name the same area", () => {
  expect(parseAddress("$d$5:b2")).toEqual({ row: 1, column: 1, rows: 4, columns: 3 });
});

test("whole columns and whole rows span the sheet", () => {
  expect(parseAddress("B:C")).toEqual({ row: 0, column: 1, rows: 1_048_576, columns: 2 });
  expect(parseAddress("2:3")).toEqual({ row: 1, column: 0, rows: 2, columns: 16_384 });
});

test.each(["", "Tax", "7", "A0", "XFE1", "A1:B", "A1:B2:C3"])("%j is no address", (text) =>
  expect(parseAddress(text)).toBeNull(),
);

test("areas intersect in their common cells, or not at all", () => {
  expect(fullAddress(intersect(parseAddress("S!B:C")!, parseAddress("C2:E4")!)!)).toBe("S!C2:C4");
  expect(intersect(parseAddress("A1:B2")!, parseAddress("C1")!)).toBeNull();
});
