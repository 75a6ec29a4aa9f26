type Answer = string | (() => Response | Promise<Response>);

/** Stands in for the server during each test of the surrounding `describe`. */
export function useFiles() {
  const files: Record<string, Answer> = {};
  const requests: string[] = [];
  const realFetch = globalThis.fetch;

  beforeEach(() => {
    for (const name of Object.keys(files)) delete files[name];
    requests.length = 0;
    globalThis.fetch = async (url) => {
      requests.push(String(url));
      const answer = files[String(url)];
      if (answer === undefined) return new Response('', { status: 404 });
      return typeof answer === 'string' ? new Response(answer) : answer();
    };
  });
  afterEach(() => (globalThis.fetch = realFetch));
  return { files, requests };
}

export const textsXml = (texts: Record<string, string>) =>
  `<texts>${Object.entries(texts)
    .map(([id, text]) => `<text id="${id}">${text}</text>`)
    .join('')}</texts>`;

/** Has the browser ask for these languages during one call. */
export function withLanguages<T>(languages: string[], run: () => T): T {
  Object.defineProperty(navigator, 'languages', { value: languages, configurable: true });
  try {
    return run();
  } finally {
    delete (navigator as any).languages;
  }
}
