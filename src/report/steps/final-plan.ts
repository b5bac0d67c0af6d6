import { partsOf } from "../../method/amounts";
import type { Explanation, Iteration } from "../../method/types";
import type { Plan } from "../allocation";

/** The plan of a tableau, with the dummy as unshipped or unmet. Its total leaves out any M. */
export function planOf({ problem }: Explanation, { basis, total }: Iteration): Plan {
  const plan: Plan = {
    total: partsOf(total).constant,
    routes: [],
    unshipped: problem.supply.map(() => 0),
    unmet: problem.demand.map(() => 0),
  };
  for (const route of basis) {
    const { source, destination, quantity } = route;
    if (source === problem.supply.length) plan.unmet[destination] = quantity;
    else if (destination === problem.demand.length) plan.unshipped[source] = quantity;
    else if (quantity > 0) plan.routes.push(route);
  }
  return plan;
}
