import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readAll } from 'node:stream/consumers';
import { parseObject } from '../../workspace/solution.ts';
import { DISCUSSION_ROUTES } from './stand-in/discussions.ts';
import { DOWNLOAD_ROUTES } from './stand-in/downloads.ts';
import { LIBRARY_ROUTES } from './stand-in/library.ts';
import { RateLimits } from './stand-in/limits.ts';
import { REQUEST_ROUTES } from './stand-in/requests.ts';
import { type Answer, refusal } from './stand-in/route.ts';
import { type ServedSolution, Site } from './stand-in/site.ts';
import { STUDENT_ROUTES } from './stand-in/students.ts';

/**
 * Sees each request first. It may take its time, and it may answer in the stand-in's place by returning true.
 * `act` does what was asked without answering, as when a reply is lost on its way back.
 */
export type Interceptor = (request: IncomingMessage, response: ServerResponse, act: () => Promise<Answer>) => unknown;

export interface StandIn {
  /** The values for the `api` and `token` settings. */
  api: string;
  token: string;
  /** What the site holds, and what students and other mentors do there. */
  site: Site;
  /** Serves a solution, as a further iteration if the id is known. */
  publish(solution: ServedSolution): void;
  close(): void;
}

const TOKEN = 'stand-in-token';
const ROUTES = [...DOWNLOAD_ROUTES, ...REQUEST_ROUTES, ...DISCUSSION_ROUTES, ...STUDENT_ROUTES, ...LIBRARY_ROUTES];

/** Exercism's API for downloads and mentoring, on a free loopback port. Its rate limits hold if `site.isLimited`. */
export async function startStandIn(interceptors: Interceptor[] = []): Promise<StandIn> {
  const site = new Site();
  const limits = new RateLimits(site);
  const server = createServer(async (request, response) => {
    // A client that has gone away leaves no body.
    const sent = readAll(request).catch(() => '');
    const act = async (): Promise<Answer> => answer(request, await sent, site, limits);
    for (const intercept of interceptors) if ((await intercept(request, response, act)) === true) return;
    send(await act(), request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.api = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  return {
    api: site.api,
    token: TOKEN,
    site,
    publish: (solution) => site.submit(solution),
    close: () => server.close().closeAllConnections(),
  };
}

function answer({ method, url = '', headers }: IncomingMessage, sent: string, site: Site, limits: RateLimits): Answer {
  const { pathname, searchParams: query } = new URL(url, site.api);
  const line = `${method} ${pathname}`;
  const route = ROUTES.find(({ pattern }) => pattern.test(line));
  if (!route?.isPublic && headers.authorization !== `Bearer ${TOKEN}`) return refusal(401, 'invalid_auth_token');
  if (!route) return refusal(404, 'resource_not_found');
  const parts = route.pattern.exec(line)?.slice(1).map(decodeURIComponent) ?? [];
  const body = headers['content-type'] === 'application/json' ? parseObject(sent) : {};
  return limits.refusalOf(route, line) ?? route.answer({ site, parts, query, body });
}

function send({ status, json, text, headers }: Answer, request: IncomingMessage, response: ServerResponse): void {
  const write = (type: string, body: string | Buffer | undefined): void => {
    response.writeHead(status, { 'Content-Type': type, 'Set-Cookie': 'session=stand-in', ...headers }).end(body);
  };
  const isBare = json !== undefined && 'error' in json && typeof json.error === 'string';
  if (isBare && request.headers.accept !== 'application/json') write('text/html', '<!DOCTYPE html>');
  else if (json) write('application/json', JSON.stringify(json));
  else write('text/plain', text);
}
