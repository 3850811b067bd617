/** The operators on one grid with constant coefficients. */
import { blockNormFamily, chooseBlockNorm } from "../families/block-norm.js";
import { dissipationFamily } from "../families/dissipation.js";
import { chooseAccurate, chooseFirstDerivative, firstDerivativeFamily } from "../families/first-derivative.js";
import {
  chooseFourthDerivative,
  chooseThirdDerivative,
  fourthDerivativeFamily,
  type HigherShape,
  thirdDerivativeFamily,
} from "../families/higher-derivatives.js";
import { COMFORTABLE_WEIGHT, classicNorm, narrowestClosure } from "../families/norm.js";
import { chooseSecondDerivative, secondDerivativeFamily } from "../families/second-derivative.js";
import { centralStencil, periodicFamily } from "../families/stencil.js";
import { chooseUpwind, upwindFamily } from "../families/upwind.js";
import type { Family } from "../family/family.js";
import { rounded } from "../operator/coefficients.js";
import type { OperatorOf } from "../operator/types.js";
import { closureOf, GRID_NODES, hasLongNodes, normOf, onNorm } from "./closures.js";
import { type Entry, finishing, planOf, whileSolving } from "./plan.js";
import { evenOrders } from "./request.js";

export const CLOSURES = { from: 1, to: 28 };
const DEGREES = { from: 1, to: 20 };

export const d1: Entry<OperatorOf<"d1">> = {
  summary: "first derivative, diagonal norm",
  options: { order: evenOrders(30), closure: { from: 1, to: 100 }, degree: DEGREES, nodes: GRID_NODES },
  plan(request) {
    const { order, degree = order / 2 } = request;
    const { shape, settings, remarks } = closureOf(request, request.degree);
    const plan = planOf(firstDerivativeFamily(shape, whileSolving(request)), settings, {
      // On an uneven grid the spectral radius is the interior's anyway.
      choose: (family) =>
        shape.nodes ? chooseAccurate(family, shape) : chooseFirstDerivative(family, centralStencil(1, order)),
      exactDegree: { boundaryRows: degree },
      remarks,
    });
    return hasLongNodes(shape, 6) ? finishing(plan, rounded) : plan;
  },
};

export const d1block: Entry<OperatorOf<"d1block">> = {
  summary: "first derivative, block norm, with a closure of one order less",
  options: { order: evenOrders(10, 4), closure: { from: 1, to: 14 } },
  plan(settings) {
    const { order, closure = order + (order > 8 ? 1 : 0) } = settings;
    return planOf(blockNormFamily({ order, closure }), settings, {
      choose: chooseBlockNorm,
      exactDegree: { boundaryRows: order - 1 },
    });
  },
};

export const d2: Entry<OperatorOf<"d2">> = {
  summary: "narrow second derivative, with α",
  options: { order: evenOrders(16), closure: CLOSURES, degree: { ...DEGREES, from: 2 } },
  plan(request) {
    const { order, degree = order / 2 + 1, derivativePoints } = request;
    const { shape, settings, remarks } = closureOf(request, request.degree && degree - 1);
    return planOf(secondDerivativeFamily({ ...shape, degree, derivativePoints }), settings, {
      choose: chooseSecondDerivative,
      exactDegree: { boundaryRows: degree, boundaryDerivative: order / 2 + 1 },
      remarks,
    });
  },
};

/** Past the published orders, these take order/2 rows more than the classic norm has, and keep that norm. */
function higher<T>(
  summary: string,
  familyOf: (shape: HigherShape) => Family<T>,
  choose: (family: Family<T>) => Family<T>,
): Entry<T> {
  return {
    summary,
    options: { order: evenOrders(10), closure: { from: 1, to: 20 }, degree: DEGREES },
    plan(settings) {
      const norm = classicNorm(settings.order);
      const { order, closure = norm.length + order / 2, degree = order / 2 + 1 } = settings;
      const { derivativePoints = Math.min(closure, degree + 4) } = settings;
      const weighted = closure >= norm.length ? onNorm(settings, norm, closure) : settings;
      return planOf(familyOf({ order, closure, degree, derivativePoints }), weighted, {
        choose,
        exactDegree: { boundaryRows: degree },
      });
    },
  };
}

export const d3 = higher("third derivative", thirdDerivativeFamily, chooseThirdDerivative);
export const d4 = higher("fourth derivative, with α₂ and α₃", fourthDerivativeFamily, chooseFourthDerivative);

export const upwind: Entry<OperatorOf<"upwind">> = {
  summary: "upwind pair D₊ and D₋",
  options: { order: { from: 2, to: 13 }, closure: { from: 1, to: 20 } },
  plan(settings) {
    const { order } = settings;
    const degree = Math.floor(order / 2);
    const closure = settings.closure ?? narrowestClosure({ order: 2 * degree }, COMFORTABLE_WEIGHT);
    return planOf(upwindFamily({ order, closure }), settings, {
      choose: (family) => chooseUpwind(family, order),
      exactDegree: { boundaryRows: degree, boundaryRowsMinus: degree },
    });
  },
};

export const dissipation: Entry<OperatorOf<"dissipation">> = {
  summary: "artificial dissipation",
  options: { order: evenOrders(30) },
  plan(settings) {
    const { order } = settings;
    return planOf(dissipationFamily(order, normOf(settings)), settings, {
      exactDegree: { boundaryRows: order / 2 - 1 },
    });
  },
};

export const periodic: Entry<OperatorOf<"periodic">> = {
  summary: "centred stencil for any derivative, on a periodic grid",
  options: { order: evenOrders(60), derivative: { from: 1, to: 20 } },
  plan: (settings) => planOf(periodicFamily(settings.derivative ?? 1, settings.order), settings, {}),
};
