import { createServer } from 'node:http';

/** An HTTP server on loopback. `handle` gets the request with its whole body. */
export async function serve(handle) {
  const server = createServer(async (request, response) => {
    const chunks = [];
    try {
      for await (const chunk of request) chunks.push(chunk);
    } catch {
      return;
    }
    await handle(request, Buffer.concat(chunks), response);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  const close = () => {
    server.closeAllConnections();
    return new Promise((closed) => server.close(closed));
  };
  return { server, port, url: `http://127.0.0.1:${port}`, close };
}

export function reply(response, { status = 200, body, headers = {} }) {
  const isJson = body !== undefined && typeof body !== 'string' && !Buffer.isBuffer(body);
  response.writeHead(status, { ...(isJson && { 'content-type': 'application/json' }), ...headers });
  response.end(isJson ? JSON.stringify(body) : body);
}
