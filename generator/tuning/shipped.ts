import type { Tuning } from "./requirements.js";

/** What the shipped sets were searched for. A user's own tuning starts from these. */
export const SHIPPED_TUNINGS: readonly Tuning[] = [
  { order: 4, closure: 6, band: 12, radius: 1.01, alpha: 0.3 },
  { order: 6, closure: 10, band: 12, radius: 1.01, alpha: 0.3 },
  { order: 8, closure: 10, band: 16, radius: 1.01, alpha: 0.15 },
  { order: 10, closure: 15, band: 16, radius: 1.01, alpha: 0.08 },
  { order: 12, closure: 19, band: 18, radius: 1.01, alpha: 0.03 },
];
