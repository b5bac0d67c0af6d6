import type { Area } from "../../grid/area";
import { areaOfRoutes, type Draft, type Finding } from "../draft";
import { objection } from "../objection";
import type { Frame } from "../structure/frame";
import type { Strip } from "../structure/strip";
import type { Objection } from "../types";
import { directed, labelLeaning } from "./direction";
import { doubtAbout, isDeclared, looksLikeLabels, pairLimits, unsureOf } from "./limits";
import { findQuantities, type Quantities, type Surroundings } from "./quantities";
import { isLonePlan, meetsLimits, sortTwins, type Twins } from "./solver-model";
import { twinsOf } from "./twins";

/** Takes one matrix as the costs, with the blocks of the same shape that go with it. */
export function readTableau(frame: Frame, around: Surroundings): Finding {
  const at = areaOfRoutes(frame.core);
  const twins = sortTwins(frame, twinsOf(frame, around.frames, around.grids));
  if (!twins) return { at, drafts: [] };
  if (twins.plans.length === 0 && isLonePlan(frame)) {
    return { at, drafts: [], lack: objection(at, { code: "plan-without-costs" }) };
  }
  const [down, across] = findQuantities(frame, twins, around);
  const lean = labelLeaning(frame);
  const pairs = pairLimits(down.strips, across.strips, lean);
  if (pairs.length === 0) return { at, drafts: [], lack: lackOf(at, down, across) };

  const rivalry =
    pairs.length > 1 ? (doubtAbout(down.strips) ?? doubtAbout(across.strips)) : undefined;
  const drafts = pairs.map(([first, second]): Draft => {
    const mayBePlan = twins.plans.length === 0 && meetsLimits(frame.core, first, second);
    const isGuess = down.unsure || across.unsure || [first, second].some(looksLikeLabels);
    const ownDoubt = mayBePlan
      ? objection(at, { code: "maybe-a-plan" })
      : isGuess
        ? unsureOf(first, second)
        : undefined;
    return {
      costs: frame.core,
      sources: { names: down.names, quantities: first },
      destinations: { names: across.names, quantities: second },
      capacity: twins.capacity?.core,
      decisions: twins.decisions?.core,
      totals: runningTotals(frame, twins).filter((strip) => strip !== first && strip !== second),
      captions: frame.captions,
      notes: [],
      doubt: rivalry ?? ownDoubt,
    };
  });
  return { at, drafts: drafts.map((draft) => directed(draft, lean)) };
}

function runningTotals(frame: Frame, { plans }: Twins): Strip[] {
  return [frame, ...plans]
    .flatMap(({ down, across }) => [...down.strips, ...across.strips])
    .filter((strip) => strip.isSum && !isDeclared(strip));
}

function lackOf(at: Area, down: Quantities, across: Quantities): Objection {
  const [found] = [...down.strips, ...across.strips];
  if (!found) return objection(at, { code: "no-quantities" });
  const isSupply = found.role === "supply" || (found.role !== "demand" && down.strips.length > 0);
  return objection(at, { code: isSupply ? "no-demand" : "no-supply" });
}
