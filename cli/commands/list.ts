import { CATALOGUE } from "../../generator/catalogue/catalogue.js";
import { ordersOf, PUBLICATIONS } from "../../generator/catalogue/presets.js";
import { describeRule } from "../../generator/catalogue/request.js";
import { tunedOrders } from "../../generator/catalogue/tuned.js";
import { formatJson } from "../../generator/operator/json.js";
import { type Terminal, table } from "../terminal.js";

export function listCommand({ json }: { readonly json?: boolean }, terminal: Terminal): void {
  const kinds = Object.entries(CATALOGUE).map(([kind, { summary, options }]) => ({
    kind,
    summary,
    options,
    tuned: tunedOrders(kind),
    presets: PUBLICATIONS.filter((publication) => publication.kind === kind).map((publication) => ({
      name: publication.name,
      source: publication.source,
      orders: ordersOf(publication),
      classic: ordersOf({ ...publication, members: publication.members.filter(({ isClassic }) => isClassic) }),
    })),
  }));
  const sections = kinds.map(({ kind, summary, options, tuned, presets }) => {
    const rows = [
      ...Object.entries(options).map(([name, rule]) => [`  --${name}`, describeRule(rule)]),
      ...(tuned.length > 0 ? [["  --variant tuned", `order ${tuned.join(", ")}`]] : []),
      ...presets.map(({ name, source, orders, classic }) => {
        const isDefault =
          classic.length === orders.length
            ? " (classic)"
            : classic.length > 0
              ? ` (classic at ${classic.join(", ")})`
              : "";
        return [`  --preset ${name}`, `${source}: order ${orders.join(", ")}${isDefault}`];
      }),
    ];
    return `${kind}: ${summary}\n${table(rows, 2)}`;
  });
  terminal.out(json ? formatJson(kinds) : sections.join("\n"));
}
