import { setTimeout as sleep } from 'node:timers/promises';

// Interceptors for the stand-in in src/features/demo/stand-in.ts.

/** Delays every reply, as the way to a distant server does. */
export function latency(milliseconds) {
  return () => sleep(milliseconds);
}

/** The site's limit: so many requests per route in a fixed window, which here starts with the route's first request. */
export function rateLimit(requests = 20, seconds = 60) {
  const windows = new Map();
  return (request, response) => {
    const route = request.url.includes('/files/');
    if (!(windows.get(route)?.end > Date.now())) windows.set(route, { end: Date.now() + seconds * 1000, used: 0 });
    const window = windows.get(route);
    if (++window.used <= requests) return false;
    response.writeHead(429, { 'Retry-After': Math.ceil((window.end - Date.now()) / 1000) }).end();
    return true;
  };
}

/** Answers the first `times` requests whose method and path match with `reply(response, request)`. */
export function fault(pattern, reply, times = Number.POSITIVE_INFINITY) {
  let left = times;
  return (request, response) => {
    if (!pattern.test(`${request.method} ${request.url}`) || left-- <= 0) return false;
    reply(response, request);
    return true;
  };
}

/** A reply for `fault`. An object is sent as JSON. */
export function status(code, body = '', headers = {}) {
  return (response) => response.writeHead(code, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
}

/** Lets the site do what the first `times` requests such as `POST /v2/…` ask, and then answers with `reply`. */
export function lostReply(pattern, reply, times = 1) {
  let left = times;
  return async (request, response, act) => {
    if (!pattern.test(`${request.method} ${request.url}`) || left-- <= 0) return false;
    await act();
    reply(response, request);
    return true;
  };
}
