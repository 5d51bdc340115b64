/** A mistake that people ship, and the same program without it. */
export interface Fault {
  readonly name: string;
  readonly program: (isFaulty: boolean) => object;
  readonly options: object;
  /** The number of steps in the shortest story that shows it. */
  readonly shortest: number;
}
