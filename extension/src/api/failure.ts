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

  static async of(reply: Response): Promise<Failure> {
    const problem: { detail?: string } | undefined = await reply.json().catch(() => undefined);
    const fallback = `Tiffin answered with error ${reply.status}. Try again; its log says more.`;
    return new Failure(problem?.detail ?? fallback, reply.status);
  }

  get unpaired(): boolean {
    return this.status === 401;
  }
}
