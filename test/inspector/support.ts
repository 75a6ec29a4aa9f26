import 'ml-elements/inspector';
import type { HandlerFactory, MlInspector, PropertyHandler } from 'ml-elements/inspector';
import type { LanguageManagerOptions } from 'ml-elements/text';
import { mount, part, press, record, type } from '../support/browser.js';

export type Data = Record<string, any>;
type Methods = Partial<PropertyHandler> & ThisType<{ object: Data }>;

/** A factory of handlers for these properties of a plain object. */
export function handlerFor(properties: any[], methods: Methods = {}): HandlerFactory {
  return () => ({
    object: {} as Data,
    inspect(object: any) {
      this.object = object;
    },
    getSupportedProperties: () => properties,
    getPropertyValue(name: string) {
      return this.object[name];
    },
    setPropertyValue(name: string, value: unknown) {
      this.object[name] = value;
    },
    ...methods,
  });
}

/** Methods that let a test change objects from outside, and tell the inspector. */
export function observable() {
  const listeners = new Set<any>();
  return {
    listeners,
    methods: {
      addPropertyChangeListener: (listener: any) => void listeners.add(listener),
      removePropertyChangeListener: (listener: any) => void listeners.delete(listener),
    },
    change(object: Data, propertyName: string, newValue: unknown) {
      object[propertyName] = newValue;
      for (const listener of listeners) listener({ propertyName, newValue });
    },
  };
}

export async function inspect(
  factories: HandlerFactory[] | undefined,
  objects: unknown[],
  options?: LanguageManagerOptions,
) {
  // Without the button, Tab on the last line would take the focus out of Firefox's page for good.
  const { element, manager, provider } = await mount<MlInspector>(
    '<ml-inspector></ml-inspector><button>After</button>',
    options,
  );
  const edits = record(element, 'ml-property-change');
  const errors = record(element, 'ml-error');
  element.handlerFactories = factories;
  await element.inspect(...objects);

  const all = (selector: string) => [...element.shadowRoot!.querySelectorAll<any>(selector)];
  const line = (name: string): HTMLElement => all(`[data-property="${name}"]`)[0];
  const control = (name: string): any => element.getPropertyControl(name);
  const input = (name: string) => part<HTMLInputElement>(control(name), 'input');
  const shown = (selector: string) => all(selector).filter((each) => each.checkVisibility());
  const draft = async (name: string, text: string) => {
    control(name).focus();
    control(name).select();
    await (text ? type(text) : press('Backspace'));
  };
  return {
    inspector: element,
    manager,
    provider,
    edits,
    errors,
    line,
    control,
    input,
    draft,
    names: () => shown('[part~=line]').map((each) => each.dataset.property),
    texts: (name: string) => shown(`[part~=${name}]`).map((each) => each.textContent.trim()),
    error: (name: string) => line(name).querySelector('[part=error]')?.textContent,
    button: (name: string, kind = 'primary') =>
      line(name).querySelector<HTMLButtonElement>(`[part~=${kind}-button]`)!,
    async enter(name: string, text: string) {
      await draft(name, text);
      await press('Enter');
    },
  };
}
