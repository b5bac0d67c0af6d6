// The build makes functions.json from the comments and signatures here, so they are Excel's help.
// Every result is a matrix, since only then does Excel tell the addresses of the arguments.

import { callFunction } from "./call-function";

export function associateCellFunctions(): void {
  CustomFunctions.associate("SOLVE", solve);
  CustomFunctions.associate("COST", cost);
  CustomFunctions.associate("ALLOCATION", allocation);
  CustomFunctions.associate("ROUTES", routes);
  CustomFunctions.associate("POTENTIALS", potentials);
  CustomFunctions.associate("REDUCEDCOSTS", reducedCosts);
  CustomFunctions.associate("START", start);
  CustomFunctions.associate("CHECK", check);
}

/**
 * The best plan for a transportation problem, with its labels and total.
 * @customfunction SOLVE
 * @param range The table with its supply and demand, or only the costs if supply and demand follow.
 * @param supply What each source has, if it is not in range.
 * @param demand What each destination needs, if it is not in range.
 * @param goal "min" for costs (the default) or "max" for profits.
 * @param capacity The most that each route can carry. A blank is no limit.
 * @requiresAddress
 * @requiresParameterAddresses
 */
function solve(
  range: unknown[][],
  supply?: unknown[][],
  demand?: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return callFunction("SOLVE", [range, supply, demand, goal, capacity, invocation]);
}

/**
 * The total cost or profit of the best plan.
 * @customfunction COST
 * @param range The table with its supply and demand, or only the costs if supply and demand follow.
 * @param supply What each source has, if it is not in range.
 * @param demand What each destination needs, if it is not in range.
 * @param goal "min" for costs (the default) or "max" for profits.
 * @param capacity The most that each route can carry. A blank is no limit.
 * @requiresAddress
 * @requiresParameterAddresses
 */
function cost(
  range: unknown[][],
  supply?: unknown[][],
  demand?: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return callFunction("COST", [range, supply, demand, goal, capacity, invocation]);
}

/**
 * The quantities of the best plan alone, shaped like the costs.
 * @customfunction ALLOCATION
 * @param range The table with its supply and demand, or only the costs if supply and demand follow.
 * @param supply What each source has, if it is not in range.
 * @param demand What each destination needs, if it is not in range.
 * @param goal "min" for costs (the default) or "max" for profits.
 * @param capacity The most that each route can carry. A blank is no limit.
 * @requiresAddress
 * @requiresParameterAddresses
 */
function allocation(
  range: unknown[][],
  supply?: unknown[][],
  demand?: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return callFunction("ALLOCATION", [range, supply, demand, goal, capacity, invocation]);
}

/**
 * The routes that the best plan uses: from, to, quantity, unit cost and cost.
 * @customfunction ROUTES
 * @param range The table with its supply and demand, or only the costs if supply and demand follow.
 * @param supply What each source has, if it is not in range.
 * @param demand What each destination needs, if it is not in range.
 * @param goal "min" for costs (the default) or "max" for profits.
 * @param capacity The most that each route can carry. A blank is no limit.
 * @requiresAddress
 * @requiresParameterAddresses
 */
function routes(
  range: unknown[][],
  supply?: unknown[][],
  demand?: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return callFunction("ROUTES", [range, supply, demand, goal, capacity, invocation]);
}

/**
 * The potentials u and v that prove the best plan optimal.
 * @customfunction POTENTIALS
 * @param range The table with its supply and demand, or only the costs if supply and demand follow.
 * @param supply What each source has, if it is not in range.
 * @param demand What each destination needs, if it is not in range.
 * @param goal "min" for costs (the default) or "max" for profits.
 * @param capacity The most that each route can carry. A blank is no limit.
 * @requiresAddress
 * @requiresParameterAddresses
 */
function potentials(
  range: unknown[][],
  supply?: unknown[][],
  demand?: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return callFunction("POTENTIALS", [range, supply, demand, goal, capacity, invocation]);
}

/**
 * The reduced cost c − u − v of each route under the best plan.
 * @customfunction REDUCEDCOSTS
 * @param range The table with its supply and demand, or only the costs if supply and demand follow.
 * @param supply What each source has, if it is not in range.
 * @param demand What each destination needs, if it is not in range.
 * @param goal "min" for costs (the default) or "max" for profits.
 * @param capacity The most that each route can carry. A blank is no limit.
 * @requiresAddress
 * @requiresParameterAddresses
 */
function reducedCosts(
  range: unknown[][],
  supply?: unknown[][],
  demand?: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return callFunction("REDUCEDCOSTS", [range, supply, demand, goal, capacity, invocation]);
}

/**
 * The start plan that a textbook rule gives, with its total.
 * @customfunction START
 * @param range The table with its supply and demand, or only the costs if supply and demand follow.
 * @param rule "northwest" (the default), "least-cost", "vogel", "russell", "row-minimum" or "column-minimum".
 * @param supply What each source has, if it is not in range.
 * @param demand What each destination needs, if it is not in range.
 * @param goal "min" for costs (the default) or "max" for profits.
 * @requiresAddress
 * @requiresParameterAddresses
 */
function start(
  range: unknown[][],
  rule?: string,
  supply?: unknown[][],
  demand?: unknown[][],
  goal?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return callFunction("START", [range, rule, supply, demand, goal, invocation]);
}

/**
 * Whether a plan is feasible and optimal, and what the best plan would gain.
 * @customfunction CHECK
 * @param range The table with its supply and demand, or only the costs if supply and demand follow.
 * @param plan The quantities to check, laid out like the costs.
 * @param supply What each source has, if it is not in range.
 * @param demand What each destination needs, if it is not in range.
 * @param goal "min" for costs (the default) or "max" for profits.
 * @param capacity The most that each route can carry. A blank is no limit.
 * @requiresAddress
 * @requiresParameterAddresses
 */
function check(
  range: unknown[][],
  plan: unknown[][],
  supply?: unknown[][],
  demand?: unknown[][],
  goal?: string,
  capacity?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return callFunction("CHECK", [range, plan, supply, demand, goal, capacity, invocation]);
}
