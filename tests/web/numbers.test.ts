import { expect, test } from "vitest";
import { brief, isLess, readCapacity, readNumber } from "../../web/src/document/numbers";

test.each([
  ["3", "3"],
  [" +03 ", "3"],
  ["-2.5", "-2.5"],
  ["2,5", "2.5"],
  ["0,125", "0.125"],
  ["1 / 3", "1/3"],
  ["−4", "-4"],
  ["-0.0", "0"],
  ["0/7", "0"],
  [".50", "0.5"],
  ["1E3", "1e3"],
  ["", "0"],
  ["30010000000000001001", "30010000000000001001"],
])("%j is read as %j", (typed, number) => {
  expect(readNumber(typed)).toBe(number);
});

test.each([
  ["1,234", "Is 1,234 1234 or 1.234?"],
  ["1 000", "Type a number"],
  ["1/0", "divide by zero"],
  ["-", "Type a number"],
  ["inf", "Only a capacity"],
  ["1e401", "exponent"],
  ["1".repeat(401), "400 digits"],
])("%j is refused with the cause", (typed, cause) => {
  expect(() => readNumber(typed)).toThrow(cause);
});

test("a capacity can be unlimited", () => {
  expect(["inf", "∞", "", "Infinity", "0"].map(readCapacity)).toEqual([
    null,
    null,
    null,
    null,
    "0",
  ]);
});

test("comparison is exact where floats are not", () => {
  expect(isLess("0.33333333333333333333", "1/3")).toBe(true);
  expect(isLess("9007199254740992", "9007199254740993")).toBe(true);
  expect(isLess("-1/2", "-0.5")).toBe(false);
  expect(isLess("1e2", "99")).toBe(false);
});

test.each([
  ["r = −0.65267133681 ≥ 0", "r = −0.6526… ≥ 0"],
  ["1234.56789012", "1234.567…"],
  ["0.00000000012", "0.00000000012"],
  ["2.123456 and 1234567890123", "2.123456 and 1234567890123"],
])("%s is shown as %s", (whole, shown) => {
  expect(brief(whole)).toBe(shown);
});
