// Stands in for the app's server: it replaces `fetch`, so that no request leaves the process.

/** Each request so far, as in `PATCH /api/issues/7 {"title":"New"}`. */
export const requests: string[] = [];

type Handler = (request: { method: string; url: URL; body: string }) => unknown;

/** From now on `handler` answers each `fetch`, with a `Response`, a value to send as JSON, or nothing. */
export function answerWith(handler: Handler): void {
  globalThis.fetch = async (path, { method = 'GET', body } = {}) => {
    requests.push([method, path, body].filter(Boolean).join(' '));
    const answer = await handler({ method, url: new URL(String(path), 'http://127.0.0.1'), body: String(body) });
    if (answer instanceof Response) return answer;
    return answer === undefined ? new Response(null, { status: 204 }) : Response.json(answer);
  };
}

/** Resolves once `condition` holds. */
export async function until(condition: () => unknown): Promise<void> {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}
