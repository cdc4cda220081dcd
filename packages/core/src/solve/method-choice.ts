/** Above this, an explicit step is held back by the fastest rate rather than by accuracy. */
const STIFF = 2;
/** Below this, the explicit method could take the stiff method's steps and longer ones. */
const RELAXED = 0.3;
const VOTES = 15;

/** Watches the steps of `auto`, and says when the other method would do better. */
export class MethodChoice {
  private votes = 0;

  /** `worthSwitching` is how many explicit steps must lie ahead before the stiff method can pay for its matrices. */
  constructor(private readonly worthSwitching: number) {}

  shouldSwitch(isStiffMethod: boolean, stiffness: number, stepsAhead: number): boolean {
    const inFavour = isStiffMethod ? stiffness < RELAXED : stiffness > STIFF && stepsAhead > this.worthSwitching;
    this.votes = inFavour ? this.votes + 1 : Math.max(0, this.votes - 1);
    if (this.votes < VOTES) return false;
    this.votes = 0;
    return true;
  }
}
