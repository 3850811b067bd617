/** The problem file, format 1 (docs/problems.md). This checks its shape; the solver checks its values. */
import { z } from "zod";
import { InputError } from "../../generator/errors.js";
import { SCHEMES } from "../../solver/time/plan.js";
import { BOUNDARY_TYPES, COUPLINGS, INTERPOLATIONS } from "../../solver/wave/problem.js";

const FORMAT = 1;

/** An object that refuses unknown keys, and names the nearest known one. */
function strict<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== "unrecognized_keys") return undefined;
      const [key] = issue.keys;
      const [nearest] = Object.keys(shape).sort((a, b) => editDistance(key, a) - editDistance(key, b));
      const mend =
        editDistance(key, nearest) <= 2
          ? `Did you mean "${nearest}"?`
          : `The keys here are ${Object.keys(shape).join(", ")}.`;
      return `unknown key "${key}". ${mend}`;
    },
  });
}

function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const [i, letter] of [...a.toLowerCase()].entries()) {
    const next = [i + 1];
    for (const [j, other] of [...b.toLowerCase()].entries())
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(letter !== other)));
    row = next;
  }
  return row[b.length];
}

const formula = z.union([z.number(), z.string()], "give a finite number or a formula.").transform(String);
const interval = z.tuple([formula, formula], "give the two ends, like [0, 1].");

const physics = {
  speed: formula.optional(),
  exact: formula.optional(),
  initial: strict({ u: formula.optional(), ut: formula.optional() }).optional(),
  forcing: formula.optional(),
};

const block = strict({
  map: z.undefined("curved blocks are not supported. Give a box.").optional(),
  box: strict({ x: interval, y: interval.optional(), z: interval.optional() }),
  points: z.preprocess((value) => (value === undefined ? value : [value].flat()), z.array(formula)),
  ...physics,
});

const isMapping = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const condition = z.preprocess(
  (value) => (isMapping(value) ? value : { type: value }),
  strict({ type: z.enum(BOUNDARY_TYPES), data: formula.optional() }),
);

const path = z.string().optional();

const schema = strict({
  format: z.literal(FORMAT, `this version of byparts reads format ${FORMAT}. Upgrade it.`).optional(),
  equation: z.enum(["wave"]),
  constants: z.record(z.string(), formula).optional(),
  operators: strict({
    order: formula,
    variant: z.enum(["classic"]).optional(),
    interpolation: z.enum(INTERPOLATIONS).optional(),
    files: strict({ d2: path, traditional: path, goodC2f: path, goodF2c: path }).optional(),
  }),
  coupling: z.enum(COUPLINGS).optional(),
  penalty: z
    .preprocess(
      (value) => (isMapping(value) ? value : { boundary: value, interface: value }),
      strict({ boundary: formula.optional(), interface: formula.optional() }),
    )
    .optional(),
  blocks: z.record(z.string(), block),
  ...physics,
  boundary: z.preprocess(
    (value) => (value === undefined || (isMapping(value) && !("type" in value)) ? value : { default: value }),
    z.record(z.string(), condition),
  ),
  time: strict({
    end: formula.optional(),
    steps: formula.optional(),
    cfl: formula.optional(),
    dt: formula.optional(),
    scheme: z.enum(SCHEMES).optional(),
  }),
});

export type ProblemFile = z.infer<typeof schema>;
export type PhysicsFile = Pick<ProblemFile, keyof typeof physics>;

export function checkProblemFile(document: unknown): ProblemFile {
  const parsed = schema.safeParse(document, { error: plainMessage });
  if (parsed.success) return parsed.data;
  // A misspelt key also leaves a required one missing, and the misspelling is the cause.
  const { issues } = parsed.error;
  const issue =
    issues.find(({ path }) => path[0] === "format") ??
    issues.find(({ code }) => code === "unrecognized_keys") ??
    issues[0];
  throw new InputError([...(issue.path.length > 0 ? [issue.path.join(".")] : []), issue.message].join(": "));
}

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "invalid_value") {
    return `${issue.input === undefined ? "it is missing" : `${JSON.stringify(issue.input)} is not supported`}. Use one of: ${issue.values.join(", ")}.`;
  }
  if (issue.code !== "invalid_type") return undefined;
  const expected = { object: "a mapping of keys to values", record: "a mapping of keys to values", array: "a list" }[
    issue.expected as string
  ];
  return issue.input === undefined ? "it is missing. Add it." : `this must be ${expected ?? `a ${issue.expected}`}.`;
}
