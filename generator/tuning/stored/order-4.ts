// Written by `npm run tune`. This finds them again, as does the same for d1:
// byparts derive d2 --order 4 --closure 6 --band 12 --radius 1.01 --alpha 0.3
export const PINS = {
  "H[4]": "0.96270519",
  "H[5]": "1.005518534",
  "M[4,4]": "2.460280262",
  "M[4,5]": "-1.303495757",
  "M[5,5]": "2.487272776",
  "Q[3,4]": "0.603512524",
  "Q[3,5]": "-0.037626586",
  "Q[4,5]": "0.641110331",
  "s[4]": "0.681840371",
  "s[5]": "-0.149758786",
};
