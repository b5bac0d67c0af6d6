import { describeFault } from "../../src/i18n/faults";
import { ModiError } from "../../src/problem/error";
import { validateProblem } from "../../src/problem/validate";

const good = { costs: [[1, null]], supply: [2], demand: [1, 1] };

function faultOf(problem) {
  try {
    validateProblem(problem);
  } catch (error) {
    if (error instanceof ModiError) return error;
    throw error;
  }
  return null;
}

test("closed routes and missing limits are valid", () => {
  expect(faultOf({ ...good, capacity: [[null, 0]] })).toBeNull();
});

test.each([
  [{ costs: [[1, NaN]] }, "invalid-cost", "costs[0][1] is NaN"],
  [{ costs: [[1, "2"]] }, "invalid-cost", 'costs[0][1] is "2"'],
  [{ costs: [[Infinity, 1]] }, "invalid-cost", "costs[0][0] is Infinity"],
  [{ costs: [Array(2)] }, "invalid-cost", "costs[0][0] is undefined"],
  [{ costs: [[1]] }, "wrong-length", "costs[0] has length 1, but demand has length 2"],
  [{ supply: [] }, "not-a-list", "supply is []"],
  [{ demand: [1, -1] }, "invalid-quantity", "demand[1] is -1"],
  [{ capacity: [[1, -1]] }, "invalid-capacity", "capacity[0][1] is -1"],
  [{ sources: [7] }, "invalid-label", "sources[0] is 7"],
  [{ objective: "best" }, "invalid-objective", 'objective is "best"'],
  [{ supply: Array(3000), demand: Array(2000) }, "too-many-routes", "5,000,000"],
])("bad entry %# is refused by name", (change, code, text) => {
  expect(faultOf({ ...good, ...change })).toMatchObject({
    code,
    message: expect.stringContaining(text),
  });
});

test("a fault can be told in German", () => {
  expect(describeFault(faultOf(null)!.fault, "de")).toContain("Das Problem ist null.");
});
