// The unreliable, password-protected server that this page talks to, as a Vite plugin.
const FAILURES = [503, 504];
const LOGIN = `Basic ${btoa('demo:secret')}`;

/** How often each download has been tried. The page names its downloads by `?id=`. */
const attempts = new Map();

function send(response, status, body = '', headers = {}) {
  response.writeHead(status, {
    'Content-Type': 'text/plain; charset=utf-8',
    'Cache-Control': 'no-store',
    ...headers,
  });
  response.end(body);
}

function sendReport(id, response) {
  const attempt = attempts.get(id) ?? 0;
  if (attempt < FAILURES.length) {
    attempts.set(id, attempt + 1);
    return send(response, FAILURES[attempt]);
  }
  attempts.delete(id);
  send(response, 200, 'quarter,orders\nQ1,1280\nQ2,1465\nQ3,1702\n');
}

function sendInvoice(name, request, response) {
  if (request.headers.authorization === LOGIN) return send(response, 200, `${name}\n`);
  // A browser answers the schemes that it knows, such as Basic, with a login box of its own.
  send(response, 401, '', { 'WWW-Authenticate': 'Form realm="Invoices"' });
}

function answer(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const invoice = /^\/invoices\/(\w+\.txt)$/.exec(pathname)?.[1];
  if (pathname === '/report.csv') sendReport(searchParams.get('id'), response);
  else if (invoice) sendInvoice(invoice, request, response);
  else send(response, 404);
}

export function demoServer() {
  const attach = (server) => void server.middlewares.use('/interaction/api', answer);
  return { name: 'interaction-demo', configureServer: attach, configurePreviewServer: attach };
}
