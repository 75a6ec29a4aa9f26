import { ElementExistError, IllegalArgumentError } from '../errors.js';

/** The type that all others derive from. */
export const ROOT_TYPE = 'Exception';

/** A type's name without UNO's module, so `com.sun.star.task.PasswordRequest` works too. */
export function shortName(type: unknown): string {
  if (typeof type !== 'string' || !type) {
    throw new IllegalArgumentError(`A type must be a name, but is ${JSON.stringify(type)}`);
  }
  return type.replace(/^com\.sun\.star\.(\w+\.)*/, '');
}

/** Which type derives from which. A type that nobody declared derives from the root. */
export class TypeTree {
  readonly #bases: Map<string, string>;

  constructor(bases: Iterable<[type: string, base: string]>) {
    this.#bases = new Map(bases);
  }

  declare(type: string, base: string): void {
    const [name, baseName] = [shortName(type), shortName(base)];
    const known = this.#bases.get(name);
    if (known && known !== baseName) {
      throw new ElementExistError(`The type ${name} derives from ${known} already`);
    }
    if (this.lineage(baseName).includes(name)) {
      throw new IllegalArgumentError(`The type ${name} cannot derive from itself`);
    }
    this.#bases.set(name, baseName);
  }

  /** The type, its base, and so on up to the root. */
  lineage(type: string): string[] {
    const name = shortName(type);
    return name === ROOT_TYPE
      ? [name]
      : [name, ...this.lineage(this.#bases.get(name) ?? ROOT_TYPE)];
  }
}
