/** Finds the published operator that a request asks for. */
import { InputError } from "../errors.js";
import { FIRST_DERIVATIVES } from "../published/first-derivatives.js";
import { HIGHER_DERIVATIVES } from "../published/higher-derivatives.js";
import { TRANSFERS } from "../published/transfers.js";
import type { Publication, PublishedMember } from "../published/types.js";
import { UPWIND_PAIRS } from "../published/upwind.js";
import type { Settings } from "./plan.js";
import type { Request } from "./request.js";
import { ratioOf } from "./transfers.js";

export const PUBLICATIONS: readonly Publication[] = [
  ...FIRST_DERIVATIVES,
  ...HIGHER_DERIVATIVES,
  ...UPWIND_PAIRS,
  ...TRANSFERS,
];

function isOfSameSort(member: PublishedMember, { order, good, ratio, compatibility }: Request): boolean {
  return (
    member.order === order &&
    member.good === good &&
    `${ratioOf(ratio)}` === "2,1" &&
    (member.compatibility === "full") === (compatibility === "full")
  );
}

const keepsShape = (member: PublishedMember, request: Request): boolean =>
  (["closure", "degree", "nodes"] as const).every((key) => request[key] === undefined || request[key] === member[key]);

/** The request with the shape and the pins of its preset, or else of the classic operator, unless it departs from that. */
export function withPreset(kind: string, request: Request): { settings: Settings; source?: string } {
  const { preset, order = 0 } = request;
  const ofKind = PUBLICATIONS.filter((publication) => publication.kind === kind);
  for (const { name, source, members } of ofKind) {
    const found = members.find(
      (member) =>
        (preset ? name === preset : member.isClassic) && isOfSameSort(member, request) && keepsShape(member, request),
    );
    if (!found) continue;
    const { pins: defaults = {}, isClassic, ...shape } = found;
    return { settings: { ...request, ...shape, defaults }, source };
  }
  if (preset === undefined) return { settings: { ...request, order } };
  const named = ofKind.find(({ name }) => name === preset);
  throw new InputError(
    named
      ? `The preset ${preset} has no such ${kind}. It has the orders ${ordersOf(named).join(", ")}, each in its own shape.`
      : `There is no preset "${preset}" for ${kind}. It has: ${ofKind.map(({ name }) => name).join(", ") || "none"}.`,
  );
}

export const ordersOf = ({ members }: Publication): number[] => [...new Set(members.map(({ order }) => order))];
