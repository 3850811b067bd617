/** Runs the search for the shipped tuned sets of the given orders, and stores its pins. */
import { writeFileSync } from "node:fs";
import { formatDecimal } from "../generator/exact/rational.js";
import { searchPins } from "../generator/tuning/search.js";
import { SHIPPED_TUNINGS } from "../generator/tuning/shipped.js";

const orders = process.argv.slice(2).map(Number);
for (const tuning of SHIPPED_TUNINGS.filter(({ order }) => orders.length === 0 || orders.includes(order))) {
  const flags = Object.entries(tuning).map(([name, value]) => `--${name} ${value}`);
  const pins = Object.entries(searchPins(tuning)).map(
    ([name, value]) => `  "${name}": "${formatDecimal(value, 60)}",\n`,
  );
  writeFileSync(
    new URL(`../generator/tuning/stored/order-${tuning.order}.ts`, import.meta.url),
    `// Written by \`npm run tune\`. This finds them again, as does the same for d1:\n// byparts derive d2 ${flags.join(" ")}\nexport const PINS = {\n${pins.join("")}};\n`,
  );
  console.log(`Stored ${pins.length} pins of order ${tuning.order}.`);
}
