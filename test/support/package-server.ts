import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A loopback server for the current test. It serves what is put into `files`, and records every request. */
export async function packageServer() {
  const files = {};
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(request.url in files ? 200 : 404).end(files[request.url]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, files, requests };
}
