/** Every kind that can be derived. A new one is a family, an entry here, and a specification for the checker. */
import type { Operator } from "../operator/types.js";
import { d1, d1block, d2, d3, d4, dissipation, periodic, upwind } from "./derivatives.js";
import { fsbp } from "./fsbp.js";
import { gsbp } from "./gsbp.js";
import type { Entry } from "./plan.js";
import { delta, glue, interpolation, junction } from "./transfers.js";
import { d2var } from "./variable.js";

const ENTRIES = {
  d1,
  d1block,
  d2,
  d2var,
  d3,
  d4,
  upwind,
  dissipation,
  periodic,
  interpolation,
  glue,
  junction,
  delta,
  gsbp,
  fsbp,
};

export type FamilyKind = keyof typeof ENTRIES;

/** The operator that a kind of family gives. */
export type Derived<K extends FamilyKind> = (typeof ENTRIES)[K] extends Entry<infer T extends Operator> ? T : never;

export const CATALOGUE = ENTRIES as { readonly [K in FamilyKind]: Entry<Derived<K>> };
