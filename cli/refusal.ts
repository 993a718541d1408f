/** A failure that the user can mend, printed without a stack trace. */
export class Refusal extends Error {}
