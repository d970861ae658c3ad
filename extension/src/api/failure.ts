/** Something that went wrong, in words that say what to do next. */
export class Failure extends Error {
  constructor(
    message: string,
    /** Absent when no reply came. */
    readonly status?: number,
  ) {
    super(message);
  }

  static from(error: unknown): Failure {
    return error instanceof Failure ? error : new Failure(`Something went wrong (${error}). Reload and try again.`);
  }

  static notTiffin(address: string, status?: number): Failure {
    return new Failure(`What answers at ${address} is not Tiffin. Check the address.`, status);
  }

  get unpaired(): boolean {
    return this.status === 401;
  }
}
