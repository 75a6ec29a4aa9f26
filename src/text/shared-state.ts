/** State that all copies of the kit on a page have in common. The first to ask creates it. */
export function sharedState<T>(name: string, create: () => T): T {
  const page = globalThis as Record<symbol, T | undefined>;
  return (page[Symbol.for(`ml-elements.${name}`)] ??= create());
}
