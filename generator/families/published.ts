/**
 * What singles out the published operators within their families: the shape of the closure, and the values that
 * their authors gave to the free parameters. Every other coefficient follows from the order conditions.
 */
import type { Pins } from "../family/pins.js";
import type { Direction } from "../operator/types.js";

export interface Published {
  readonly source: string;
  readonly closure: number;
  readonly pins?: Pins;
}

type ByOrder<T> = Readonly<Partial<Record<number, T>>>;

const MATTSSON_NORDSTROM = "Mattsson and Nordström 2004";
const MATTSSON_CARPENTER = "Mattsson and Carpenter 2010";
const ALMQUIST = "Almquist, Wang and Werpers 2019";

export const FIRST_DERIVATIVES: ByOrder<Published> = {
  2: { source: MATTSSON_NORDSTROM, closure: 1 },
  4: { source: MATTSSON_NORDSTROM, closure: 4 },
  6: { source: MATTSSON_NORDSTROM, closure: 6, pins: { "Q[4,5]": "342523/518400" } },
  // The member of Mattsson and Nordström has spectral radius 124; this one has 1.73.
  8: {
    source: "Strand 1994, with the parameters of the sbplib library",
    closure: 8,
    pins: { "Q[5,6]": "663/950", "Q[5,7]": "-229/1900", "Q[6,7]": "2883/3800" },
  },
};

export const SECOND_DERIVATIVES: ByOrder<Published & { readonly derivativePoints: number }> = {
  2: { source: MATTSSON_NORDSTROM, closure: 1, derivativePoints: 3 },
  4: { source: MATTSSON_NORDSTROM, closure: 4, derivativePoints: 4 },
  6: { source: MATTSSON_NORDSTROM, closure: 6, derivativePoints: 5, pins: { "M[5,5]": "49/18" } },
  8: {
    source: MATTSSON_NORDSTROM,
    closure: 8,
    derivativePoints: 7,
    pins: {
      "M[6,6]": "118811863211/41146509600",
      "M[6,7]": "-239073018673/153613635840",
      "M[7,7]": "256250/90711",
      "s[6]": "6/175",
    },
  },
};

type PublishedPair = Published & { readonly columns: number; readonly reach: number };

export const INTERPOLATIONS: Readonly<Record<Direction | "traditional", ByOrder<PublishedPair>>> = {
  traditional: {
    2: { source: MATTSSON_CARPENTER, closure: 1, columns: 2, reach: 1 },
    4: { source: MATTSSON_CARPENTER, closure: 2, columns: 11, reach: 4, pins: { "w[0]": "55/128" } },
    6: { source: MATTSSON_CARPENTER, closure: 3, columns: 17, reach: 6, pins: { "w[0]": "231/512" } },
    8: { source: MATTSSON_CARPENTER, closure: 4, columns: 23, reach: 8, pins: { "w[0]": "0.33510652017261795103" } },
  },
  c2f: {
    2: { source: ALMQUIST, closure: 1, columns: 2, reach: 1 },
    4: { source: ALMQUIST, closure: 3, columns: 11, reach: 4 },
    6: { source: ALMQUIST, closure: 4, columns: 17, reach: 6 },
    8: {
      source: ALMQUIST,
      closure: 6,
      columns: 24,
      reach: 8,
      pins: {
        "I[5,4]": "0.2978264879234002",
        "I[5,5]": "-0.4302395355488564",
        "I[5,6]": "0.2606486561845403",
        "I[5,7]": "-0.4052444871368164",
        "I[5,8]": "-0.06467931586900172",
        "I[5,9]": "0.06988892111841499",
        "I[5,10]": "0.003919312696253764",
        "I[5,11]": "-0.04157919873785453",
        "I[5,12]": "0.2975831327541895",
        "I[5,13]": "-0.4793445914188063",
        "I[5,14]": "0.9418983630154896",
        "I[5,15]": "0.1002574935832871",
        "I[5,16]": "0.02062042480203908",
        "I[5,17]": "0.6423439846307804",
        "I[5,18]": "-0.4923960464980415",
        "I[5,19]": "-0.2407301455417931",
        "I[5,20]": "-0.3708346905830083",
        "I[5,21]": "-0.01292046400706276",
        "I[5,22]": "-0.1253426955105431",
        "I[5,23]": "0.3580057322157566",
      },
    },
  },
  f2c: {
    2: {
      source: ALMQUIST,
      closure: 2,
      columns: 5,
      reach: 2,
      pins: { "I[1,2]": "0.7469014249319279", "I[1,3]": "0.2921561599131335", "I[1,4]": "-0.1318744409282243" },
    },
    4: {
      source: ALMQUIST,
      closure: 3,
      columns: 11,
      reach: 4,
      pins: {
        "I[2,3]": "-0.7589683751979843",
        "I[2,4]": "0.4119789638051451",
        "I[2,5]": "0.3631000220124657",
        "I[2,6]": "0.4952715520862987",
        "I[2,7]": "-0.2268273408674622",
        "I[2,8]": "0.1722179564305811",
        "I[2,9]": "-0.2171481232558432",
        "I[2,10]": "0.03960076712054991",
      },
    },
    6: { source: ALMQUIST, closure: 3, columns: 17, reach: 6 },
    8: {
      source: ALMQUIST,
      closure: 5,
      columns: 24,
      reach: 8,
      pins: {
        "I[4,5]": "-0.1145830952112369",
        "I[4,6]": "-0.05758238484341108",
        "I[4,7]": "-0.01429199518808459",
        "I[4,8]": "0.003154159322410927",
        "I[4,9]": "0.05732390257964316",
        "I[4,10]": "0.06189671387692164",
        "I[4,11]": "0.01245325350855226",
        "I[4,12]": "-0.135383591594438",
        "I[4,13]": "0.0383514596570461",
        "I[4,14]": "0.1440453495443018",
        "I[4,15]": "0.1216617375214008",
        "I[4,16]": "-0.004169135139842575",
        "I[4,17]": "0.06880595419697505",
        "I[4,18]": "0.02882554468024363",
        "I[4,19]": "0.01791756577091828",
        "I[4,20]": "-0.2321676317817421",
        "I[4,21]": "0.04597203884996652",
        "I[4,22]": "0.01556101844926456",
        "I[4,23]": "0.02213372706946953",
      },
    },
  },
};
