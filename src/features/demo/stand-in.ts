import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface ServedSolution {
  /** 32 hex digits. */
  id: string;
  track: string;
  exercise: string;
  handle: string;
  isOwn?: boolean;
  submittedAt?: string;
  /** By name. A file that is null is listed but not found. */
  files: Record<string, string | Buffer | null>;
}

/** Sees each request first. It may take its time, and it may answer in the stand-in's place by returning true. */
export type Interceptor = (request: IncomingMessage, response: ServerResponse) => unknown;

export interface StandIn {
  /** The values for the `api` and `token` settings. */
  api: string;
  token: string;
  /** Serves a solution, in place of an earlier iteration with the same id. */
  publish(solution: ServedSolution): void;
  close(): void;
}

const TOKEN = 'stand-in-token';

/** The part of Exercism's API that xr uses, on a free loopback port. */
export async function startStandIn(interceptors: Interceptor[] = []): Promise<StandIn> {
  const solutions = new Map<string, ServedSolution>();
  const server = createServer(async (request, response) => {
    for (const intercept of interceptors) if ((await intercept(request, response)) === true) return;
    answer(request, response, solutions, api);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const api = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  return {
    api,
    token: TOKEN,
    publish: (solution) => solutions.set(solution.id, solution),
    close: () => server.close().closeAllConnections(),
  };
}

function answer(
  request: IncomingMessage,
  response: ServerResponse,
  solutions: Map<string, ServedSolution>,
  api: string,
): void {
  const send = (status: number, body: object): void => {
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
  };
  const refuse = (status: number, type: string): void => send(status, { error: { type, message: type } });
  const [, id = '', escapedName] = /^\/v1\/solutions\/(\w+)(?:\/files\/([^?]*))?$/.exec(request.url ?? '') ?? [];
  const solution = solutions.get(id);
  const file = escapedName && solution?.files[decodeURIComponent(escapedName)];

  if (request.url === '/v1/ping') send(200, { status: { website: true } });
  else if (request.headers.authorization !== `Bearer ${TOKEN}`) refuse(401, 'invalid_auth_token');
  else if (request.url === '/v1/validate_token') send(200, { status: { token: 'valid' } });
  else if (!solution) refuse(404, 'solution_not_found');
  else if (escapedName === undefined) send(200, { solution: describe(solution, api) });
  else if (file === null || file === undefined) refuse(404, 'file_not_found');
  else response.writeHead(200, { 'Content-Type': 'text/plain' }).end(file);
}

function describe({ id, track, exercise, handle, isOwn, submittedAt, files }: ServedSolution, api: string): object {
  return {
    id,
    url: null,
    user: { handle, is_requester: isOwn ?? false },
    exercise: { id: exercise, track: { id: track, language: track } },
    file_download_base_url: `${api}/solutions/${id}/files/`,
    files: Object.keys(files),
    submission: submittedAt ? { submitted_at: submittedAt } : null,
  };
}
