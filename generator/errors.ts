/** The request itself is wrong: an odd order, a pin that names nothing, a file that is no operator. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code = "BAD_INPUT";
}

/** The request is well formed and its answer is no: the family is empty, or an operator fails its checks. */
export class NoOperatorError extends Error {
  override readonly name = "NoOperatorError";
  readonly code = "NO_ANSWER";
}
