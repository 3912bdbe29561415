/** A request that is turned down, with an HTTP status and a sentence for the designer. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}
