/** The server's refusal, or status 0 where it gave no answer. */
export class RequestError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** How long the server may take, in ms. It may be busy compiling the app. */
const TIME_LIMIT = 60_000;

/**
 * Asks the Studio's server, by POST if there is a body.
 * @throws {RequestError}
 */
export async function request<Answer>(path: string, body?: object): Promise<Answer> {
  try {
    const response = await fetch(path, {
      cache: 'no-store',
      signal: AbortSignal.timeout(TIME_LIMIT),
      ...(body && {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      }),
    });
    if (response.ok) return await response.json();
    // An error page comes from something else, such as a proxy whose dev server has stopped.
    if (response.headers.get('content-type')?.startsWith('text/plain')) {
      throw new RequestError(response.status, await response.text());
    }
  } catch (error) {
    if (error instanceof RequestError) throw error;
  }
  throw new RequestError(0, 'The server doesn’t answer. Start it again if it has stopped.');
}
