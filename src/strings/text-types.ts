declare global {
  /**
   * The app's text ids, each with the parameters that follow it. `ml-elements types` writes them.
   * While this is empty, any id and any arguments are accepted.
   */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled in by merging
  interface MlTexts {}
}

type IdAmong<Declared> = [Declared] extends [never] ? string : Declared | `ml.${string}`;

/** An id that the app's catalog or the kit has. */
export type TextId = IdAmong<keyof MlTexts>;

/** The parameters that follow an id. One that is not declared takes `AnyArgs`. */
export type TextParameters<Id, AnyArgs> = Id extends keyof MlTexts ? MlTexts[Id] : [args?: AnyArgs];
