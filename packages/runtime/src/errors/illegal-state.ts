/** A call that the object's present state does not allow. */
export class IllegalStateError extends Error {
  override readonly name = "IllegalStateError";
}
