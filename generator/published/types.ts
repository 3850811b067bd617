/**
 * What singles out a published operator within its family: the shape of its closure, and the values that its authors
 * gave to the free parameters. Every other coefficient follows from the order conditions.
 */
import type { Settings } from "../catalogue/plan.js";

export interface PublishedMember extends Omit<Settings, "defaults"> {
  /** Whether it is the classic operator of its kind and order. */
  readonly isClassic?: boolean;
}

export interface Publication {
  /** The name for `--preset`. */
  readonly name: string;
  readonly source: string;
  readonly kind: string;
  readonly members: readonly PublishedMember[];
}
