import { dot, formatRational, isZero, ONE, type Rational, ZERO } from "./rational.js";

export type Forms = readonly (readonly Form[])[];

/** An affine expression in named unknowns: `constant + Σ coefficient · unknown`. No coefficient is zero. */
export class Form {
  static readonly zero = new Form(ZERO, new Map());
  static readonly one = new Form(ONE, new Map());

  constructor(
    readonly constant: Rational,
    readonly terms: ReadonlyMap<string, Rational>,
  ) {}

  static of(constant: Rational): Form {
    return new Form(constant, new Map());
  }

  static unknown(name: string): Form {
    return new Form(ZERO, new Map([[name, ONE]]));
  }

  /** `Σ weight(i) · forms[i]`. */
  static combine(forms: readonly Form[], weight: (index: number) => Rational): Form {
    const factors = forms.map((form, index) => (form.isZero ? ZERO : weight(index)));
    const terms = new Map<string, Rational>();
    forms.forEach((form, index) => {
      if (isZero(factors[index])) return;
      for (const [name, coefficient] of form.terms) {
        const product = coefficient.mul(factors[index]);
        const sum = terms.get(name)?.add(product) ?? product;
        if (isZero(sum)) terms.delete(name);
        else terms.set(name, sum);
      }
    });
    const constants = forms.map((form) => form.constant);
    return new Form(dot(constants, factors), terms);
  }

  get isConstant(): boolean {
    return this.terms.size === 0;
  }

  get isZero(): boolean {
    return this.isConstant && isZero(this.constant);
  }

  plus(other: Form): Form {
    return Form.combine([this, other], () => ONE);
  }

  minus(other: Form): Form {
    return this.plus(other.negated());
  }

  times(factor: Rational): Form {
    return Form.combine([this], () => factor);
  }

  negated(): Form {
    return this.times(ONE.neg());
  }

  substitute(replacement: (name: string) => Form): Form {
    const coefficients = [...this.terms.values(), ONE];
    const forms = [...[...this.terms.keys()].map(replacement), Form.of(this.constant)];
    return Form.combine(forms, (index) => coefficients[index]);
  }

  toString(): string {
    const terms = [...this.terms].map(([name, factor]) => `${formatRational(factor)}*${name}`);
    if (this.isConstant || !isZero(this.constant)) terms.unshift(formatRational(this.constant));
    return terms
      .join(" + ")
      .replaceAll("+ -", "- ")
      .replace(/(^-?| )1\*/g, "$1");
  }
}
