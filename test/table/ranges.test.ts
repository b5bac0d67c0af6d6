import { localAddress } from "../../src/grid/address";
import { placementArea, planBlocks, readPlan } from "../../src/table/plan-cells";
import { interpret } from "../../src/table/read-table";
import {
  blockOf,
  CLASSIC,
  messageOf,
  NAMES,
  notesOf,
  outcomeOf,
  PROBLEM,
  problemOf,
  transpose,
} from "./support";

const ranges = (costs, supply, demand): any =>
  interpret({
    costs: blockOf(costs, "Costs!A1"),
    supply: blockOf(supply, "Plants!A1"),
    demand: blockOf(demand, "Shops!A1"),
  });

const COSTS = "4|8|7 \n 6|3|9";
const LABELLED = "|Ash|Elm|Fir \n North|4|8|7 \n South|6|3|9";

describe("three ranges", () => {
  test.each([
    ["bare", COSTS, "30 \n 45", "20|35|15"],
    ["all in rows", COSTS, "30|45", "20|35|15"],
    ["with headings", LABELLED, "Supply \n 30 \n 45", "Demand|20|35|15"],
    [
      "with lists in another order",
      LABELLED,
      "South|45 \n North|30",
      "Shop|Need \n Fir|15 \n Ash|20 \n Elm|35 \n Total|70",
    ],
    ["with destinations as rows", "4|6 \n 8|3 \n 7|9", "30|45", "20 \n 35 \n 15"],
    ["with numbers as labels", "|1|2|3 \n 1|4|8|7 \n 2|6|3|9", "30 \n 45", "20|35|15"],
    [
      "with numbers as labels and a 0 for the corner",
      "0|1|2|3 \n 1|4|8|7 \n 2|6|3|9",
      "30 \n 45",
      "20|35|15",
    ],
    [
      "with numbers as labels under a caption",
      "Cost|7|8|9 \n 1|4|8|7 \n 2|6|3|9",
      "30 \n 45",
      "20|35|15",
    ],
    [
      "with a 0 for the corner",
      "0|Ash|Elm|Fir \n North|4|8|7 \n South|6|3|9",
      "30 \n 45",
      "20|35|15",
    ],
    ["with a header of X and M", "|X|M|Z \n North|4|8|7 \n South|6|3|9", "30 \n 45", "20|35|15"],
    ["with a title", `Freight \n ${LABELLED}`, "30 \n 45", "20|35|15"],
    ["with spacers", "4||8||7 \n \n 6||3||9", "30 \n \n 45", "20||35||15"],
    [
      "with numbered lists",
      "|1|2|3 \n 1|4|8|7 \n 2|6|3|9",
      "Plant|Supply \n 2|45 \n 1|30",
      "20|35|15",
    ],
    ["as parts of a whole tableau", CLASSIC, "30 \n 45", "20|35|15"],
    ["as parts of a wordless tableau", "4|8|7|30 \n 6|3|9|45 \n 20|35|15", "30 \n 45", "20|35|15"],
  ])("%s", (_, costs, supply, demand) => {
    expect(problemOf(ranges(costs, supply, demand))).toMatchObject(PROBLEM);
  });

  test("a square table runs the way that its labels, or else its quantities, do", () => {
    const costsOf = (...parts: [string, string, string]) => problemOf(ranges(...parts)).costs;
    const upright = [
      [1, 2],
      [3, 4],
    ];
    expect(costsOf("1|2 \n 3|4", "5 \n 6", "7 \n 8")).toEqual(upright);
    expect(costsOf("1|2 \n 3|4", "5|6", "7 \n 8")).toEqual(transpose(upright));
    expect(costsOf("|P|Q \n A|1|2 \n B|3|4", "P|5 \n Q|6", "A|7 \n B|8")).toEqual(
      transpose(upright),
    );
  });

  test("a single route, and a line of closed routes", () => {
    expect(problemOf(ranges("4", "5", "6"))).toEqual({ costs: [[4]], supply: [5], demand: [6] });
    expect(problemOf(ranges("M|M \n -|4", "5|6", "7|8")).costs).toEqual([
      [null, null],
      [null, 4],
    ]);
  });

  test.each([
    [
      COSTS,
      "30 \n 45 \n 10",
      "20|35|15",
      "holds 2 × 3 costs, but supply and demand call for 3 × 3",
    ],
    [COSTS, COSTS, "20|35|15", "A1:C2 should be one row or one column"],
    [COSTS, "30|45", "20||15", "B1 is empty"],
    [COSTS, "30|45", "ask|35|15", "A1 holds “ask”"],
    [COSTS, "30|#N/A", "20|35|15", "B1 holds the error #N/A"],
    ["|| \n 6|3|9", "30|45", "20|35|15", "A1 is empty, one of 3"],
    [LABELLED, "South|45 \n West|30", "20|35|15", "“North” has costs but is missing"],
  ])("refuses %j with %j and %j", (costs, supply, demand, message) => {
    expect(messageOf(ranges(costs, supply, demand))).toContain(message);
  });
});

describe("capacities", () => {
  const limited = (capacity, table = CLASSIC): any =>
    interpret({ blocks: [blockOf(table)], capacity: blockOf(capacity, "H1") });
  const LIMITS = [
    [10, null, null],
    [null, 0, null],
  ];

  test.each([
    ["by shape", "10|| \n |0|"],
    ["with marks for no limit", "10|-|∞ \n M|0|no limit"],
    ["turned round", "10| \n |0 \n |"],
    ["by label", "Max|Fir|Elm|Ash \n South||0 \n North|||10"],
    ["under other labels", "|D1|D2|D3 \n S1|10 \n S2||0"],
    ["as a list", "From|To|Limit \n North|Ash|10 \n South|Elm|0"],
  ])("%s", (_, capacity) => {
    expect(problemOf(limited(capacity))).toMatchObject({ capacity: LIMITS });
  });

  test.each([
    ["10|5", "H1:I1 doesn’t match the costs. Pick 2 × 3 cells"],
    ["10|-1| \n ||", "I1 holds -1"],
    ["10|closed| \n ||", "I1 holds “closed”"],
    ["|Ash|Elm|Fir \n South|1 \n West|2", "“North” has costs but is missing"],
  ])("refuses %j", (capacity, message) => {
    expect(messageOf(limited(capacity))).toContain(message);
  });

  test.each(["Capacity", "Shipping limits", "Kapazität"])(
    "in a block of the selection called %s",
    (caption) => {
      const { reading } = outcomeOf(
        `${CLASSIC} \n\n ${caption}|Ash|Elm|Fir \n North|10 \n South||0`,
      );
      expect(reading.problem).toEqual({ ...PROBLEM, ...NAMES, capacity: LIMITS });
      expect(notesOf(reading.assumptions)).toEqual([
        "B7:D8 is taken as the capacities of the routes.",
      ]);
    },
  );

  test("in a column of a route list", () => {
    const { problem, assumptions } = outcomeOf(`
      From  | To  | Cost | Capacity | Supply | Demand
      North | Ash | 4    | 10       | 30     | 20
      North | Elm | 8    |          | 30     | 35
      South | Elm | 3    | 25       | 45     | 35`).reading;
    expect(problem).toMatchObject({
      costs: [
        [4, 8],
        [null, 3],
      ],
      capacity: [
        [10, null],
        [null, 25],
      ],
    });
    expect(notesOf(assumptions)).toContain("One route isn’t listed and counts as closed.");
  });
});

describe("plans", () => {
  const PLAN = [
    [15, 0, 15],
    [5, 35, 0],
  ];
  const ROUTES = PLAN.flatMap((row, source) =>
    row.map((quantity, destination) => ({ source, destination, quantity })),
  );
  const { reading } = outcomeOf(CLASSIC);

  test.each([
    ["by shape", "15||15 \n 5|35|-"],
    ["with totals", "|Ash|Elm|Fir|Total \n South|5|35|0|40 \n North|15|0|15|30 \n Total|20|35|15"],
    [
      "as MODI.SOLVE spills it without labels",
      "|D1|D2|D3|Unshipped \n S1|15|0|15|0 \n S2|5|35|0|5 \n Total cost|300",
    ],
    [
      "as a list with one route twice",
      "North|Ash|15 \n North|Fir|15 \n South|Ash|5 \n South|Elm|30 \n South|Elm|5",
    ],
  ])("are read %s", (_, plan) => {
    expect(readPlan(reading, blockOf(plan, "H1"))).toEqual(PLAN);
  });

  test("name a cell that isn't a quantity", () => {
    expect(() => readPlan(reading, blockOf("15|some|15 \n 5|35|0", "H1"))).toThrow(
      "I1 holds “some”",
    );
  });

  test("go into and out of a decision block in its own order, around its spacer", () => {
    const model = outcomeOf(`
      Costs    | Ash | Elm | Fir
      North    | 4   | 8   | 7
      South    | 6   | 3   | 9
      Plan     | Fir | Ash | Elm | Sent | Supply
      South    | 0   | 0   | 0   | 0    | 45

      North    | 0   | 0   | 0   | 0    | 30
      Received | 0   | 0   | 0
      Demand   | 15  | 20  | 35`).reading;
    const blocks = planBlocks(model.decisions, ROUTES).map(({ area, values }) => [
      localAddress(area),
      values,
    ]);
    expect(blocks).toEqual([
      ["B5:D5", [[0, 5, 35]]],
      ["B7:D7", [[15, 15, 0]]],
    ]);
    const filled = blockOf("0|5|35 \n \n 15|15|0", "B5");
    expect(filled.area).toEqual(placementArea(model.decisions));
    expect(readPlan(model, filled)).toEqual(PLAN);
  });

  test("go into and out of the column of a route list", () => {
    const list = outcomeOf(`
      From  | To  | Cost | Flow | Supply | Demand
      North | Ash | 4    | 0    | 30     | 20
      South | Elm | 3    | 0    | 45     | 35
      South | Ash | 6    | 0    | 45     | 20`).reading;
    expect(planBlocks(list.decisions, ROUTES)).toEqual([
      { area: placementArea(list.decisions), values: [[15], [35], [5]] },
    ]);
    expect(readPlan(list, blockOf("Flow \n 15 \n 35 \n 5", "D1"))).toEqual([
      [15, 0],
      [5, 35],
    ]);
  });
});
