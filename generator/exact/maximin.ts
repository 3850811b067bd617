/**
 * The exact linear programme "make the smallest of these forms as large as possible", by the simplex method in
 * dictionary form with Bland's rule. Its optimum proves whether all the forms can be positive at once.
 */
import { Form } from "./form.js";
import { isPositive, type Rational } from "./rational.js";

const LEAST = "least";

/** The largest value, up to `cap`, that all the forms can reach together. Their unknowns take any sign. */
export function maximin(forms: readonly Form[], cap: Rational): Rational {
  const bounds = [...forms, Form.of(cap)];
  const start = bounds.map((form) => form.constant).reduce((a, b) => (a.lt(b) ? a : b));
  let objective = Form.unknown(LEAST).plus(Form.of(start));
  // Each slack is nonnegative; at the origin of the non-basic variables all of them are.
  const slacks = new Map(bounds.map((form, index) => [slackName(index), form.minus(objective)]));

  for (;;) {
    const entering = [...objective.terms]
      .filter(([name, cost]) => !isSlack(name) || isPositive(cost))
      .sort(([a], [b]) => Number(isSlack(a)) - Number(isSlack(b)) || (a < b ? -1 : 1))
      .at(0);
    if (!entering) return objective.constant;
    const [variable, cost] = entering;
    const [leaving] = [...slacks]
      .flatMap(([name, form]) => {
        const rate = form.terms.get(variable);
        return rate && rate.s !== cost.s ? [{ name, form, rate, room: form.constant.div(rate.abs()) }] : [];
      })
      .sort((a, b) => a.room.compare(b.room) || (a.name < b.name ? -1 : 1));

    const solved = Form.unknown(leaving.name)
      .minus(leaving.form)
      .times(leaving.rate.inverse())
      .plus(Form.unknown(variable));
    const replace = (form: Form): Form => form.substitute((name) => (name === variable ? solved : Form.unknown(name)));
    slacks.delete(leaving.name);
    for (const [name, form] of slacks) slacks.set(name, replace(form));
    if (isSlack(variable)) slacks.set(variable, solved);
    objective = replace(objective);
  }
}

const slackName = (index: number): string => `slack ${index}`;
const isSlack = (name: string): boolean => name.startsWith("slack ");
