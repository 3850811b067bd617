/** `npm run test:all` takes every order of every kind. `npm test` stops at the orders that take a second or two. */
export const WALKS_ALL = import.meta.env.MODE === "all-orders";
