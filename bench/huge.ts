/** Prints, as JSON, the most memory that a whole run of 100 million points takes. It runs in a process of its own. */
import { simulate } from "byparts/solver";
import { pulse } from "./problems.js";

const { points } = simulate({ ...pulse(10_001), time: { steps: 32, scheme: "leapfrog" } });
console.log(JSON.stringify({ points, bytes: 1024 * process.resourceUsage().maxRSS }));
