import type { KernelModule } from "./types.js";
export declare const vectors: KernelModule;
