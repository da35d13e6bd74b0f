import { expect, test } from "vitest";
import { formatAmount, formatBalance, formatBeside, shortenAmong } from "../../www/design/format";

test.each([
  [1149.49, "1,149.49"],
  [146.5, "146.5"],
  [0.1 + 0.2, "0.3"],
  [0.004, "0.004"],
  [123456789.01, "123,456,789.01"],
  [-0.5, "−0.5"],
  // Nobody stated these, so they are rounded as estimates are.
  [10 / 3, "3.33"],
  [10_000 / 3, "3,333"],
  [1e8 / 3, "33,333,333"],
])("the amount %d is shown as %s", (amount, shown) => {
  expect(formatAmount(amount)).toBe(shown);
});

test("a balance keeps its cents", () => {
  expect(formatBalance(200, 89.75)).toEqual(["200", "89.75", "110.25"]);
  expect(formatBalance(20, 1149.49)).toEqual(["20", "1,149.49", "−1,129.49"]);
  expect(formatBalance(0.3, 0.1 + 0.2)).toEqual(["0.3", "0.3", "0"]);
});

test("every balance adds up as it is shown, whether its terms were stated or computed", () => {
  const millionths = (shown: string): number =>
    Math.round(1e6 * Number(shown.replaceAll(",", "").replace("−", "-")));
  const amounts = Array.from({ length: 40 }, (_, step) => 1.37 ** step / 7).flatMap((amount) => [
    amount,
    Math.round(100 * amount) / 100,
  ]);
  for (const revenue of amounts)
    for (const cost of amounts) {
      const [earned, paid, profit] = formatBalance(revenue, cost).map(millionths);
      if (earned - paid !== profit) expect.fail(formatBalance(revenue, cost).join(" "));
    }
});

test("a fee keeps its cents beside the estimates that are held against it", () => {
  expect(formatBeside([1300.4, 1149.49], 1149.49)).toEqual(["1,300", "1,149.49"]);
  expect(formatBeside([1149.2, 1149.49], 1149.49)).toEqual(["1,149", "1,149.49"]);
  expect(formatBeside([1149.492, 1149.49], 1149.49)).toEqual(["1,149.492", "1,149.49"]);
});

test("names that are cut short stay apart", () => {
  const carlas = ["Mendez", "Moreno", "Marino", "Diaz", "Ruiz"].map((last) => `Carla ${last}`);
  const customers = [101, 102, 201].map((number) => `Customer number ${number}`);
  const names = [...carlas, ...customers, "Bo", "Bartholomew"];
  for (const most of [4, 7, 12]) {
    const short = shortenAmong(names, most);
    expect(new Set(short).size).toBe(names.length);
    expect(Math.max(...short.map(({ length }) => length))).toBeLessThanOrEqual(Math.max(most, 8));
  }
  expect(shortenAmong(names, 7).slice(-4)).toEqual(["Cus…102", "Cus…201", "Bo", "Bartho…"]);
});
