import { once } from 'node:events';
import { createServer } from 'node:net';

/** The API that a test gets unless it starts its own: a server of ours that hangs up on every request. */
export default async function setup() {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  process.env.XR_TEST_DEAD_API = `http://127.0.0.1:${server.address().port}/v1`;
  return () => void server.close();
}
