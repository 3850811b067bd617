import type { OperatorSet } from "./runtime/types.js";
export declare const tuned6: OperatorSet;
export declare const tuned8: OperatorSet;
export declare const classic2: OperatorSet;
export declare const classic4: OperatorSet;
export declare const classic6: OperatorSet;
export declare const classic8: OperatorSet;
/** Every set in this package. */
export declare const operatorSets: readonly OperatorSet[];
/** The set of an order. Without a variant, it is the best one that this package has. */
export declare function operatorSet(order: number, variant?: string): OperatorSet;
