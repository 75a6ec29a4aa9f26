const MAX_CACHED = 100;

/** Shares the instances of a class whose `Intl` formatters are slow to make. */
export function cached<Args extends unknown[], T>(
  Class: new (...args: Args) => T,
): (...args: Args) => T {
  const instances = new Map<string, T>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!instances.has(key)) {
      if (instances.size >= MAX_CACHED) instances.clear();
      instances.set(key, new Class(...args));
    }
    return instances.get(key)!;
  };
}
