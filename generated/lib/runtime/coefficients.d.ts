type Row = readonly number[];
type Rows = readonly Row[];
interface Stencils {
    readonly boundaryRows: Rows;
    readonly interior: Row;
}
interface Banded extends Stencils {
    readonly norm: Row;
}
/** The leading nodes of an uneven grid, and the row that extrapolates to a boundary that is not a node. */
interface Grid {
    readonly nodes?: Row;
    readonly boundaryValue?: Row;
}
interface Transfer {
    readonly sourceNodes: Row;
    readonly sourceNorm: Row;
    readonly targetNodes: Row;
    readonly targetNorm: Row;
    readonly rows: Rows;
}
export interface Coefficients {
    d1: Banded & Grid;
    d1block: Stencils & {
        readonly normBlock: Rows;
    };
    d2: Banded & {
        readonly boundaryDerivative: Row;
    };
    d3: Coefficients["d2"] & {
        readonly boundaryDerivative2: Row;
    };
    d4: Coefficients["d3"] & {
        readonly boundaryDerivative3: Row;
    };
    upwind: Banded & {
        readonly boundaryRowsMinus: Rows;
    };
    dissipation: Banded;
    periodic: {
        readonly derivative: number;
        readonly interior: Row;
    };
    d2var: Grid & {
        readonly norm: Row;
        readonly boundaryDerivative: Row;
        readonly boundaryBlock: readonly Rows[];
        readonly interior: Rows;
        readonly firstDerivative?: Stencils;
        readonly borrowingPoints: number;
    };
    interpolation: Banded & {
        readonly ratio?: readonly [number, number];
    };
    glue: {
        readonly norm: Row;
        readonly boundaryRows: Rows;
        readonly interior: Rows;
    };
    junction: Transfer;
    delta: Transfer;
    element: {
        readonly interval: Row;
        readonly nodes: Row;
        readonly norm: Row | Rows;
        readonly d1?: Rows;
        readonly d2?: Rows;
        readonly left: Row;
        readonly right: Row;
        readonly leftDerivative?: Row;
        readonly rightDerivative?: Row;
        readonly space?: readonly string[];
    };
}
export {};
