import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import {
  GenericPropertyHandler,
  PropertyVetoError,
  type ControlType,
  type HandlerFactory,
  type InspectorUI,
  type LineDescriptor,
  type MlInspector,
} from 'ml-elements/inspector';

const catalogs = {
  en: { event: 'Event', repeats: 'Repeats', 'repeats.help': 'Enables the line below.' },
  de: {
    event: 'Termin',
    repeats: 'Wiederholt sich',
    'repeats.help': 'Aktiviert die Zeile darunter.',
  },
  ar: { event: 'الموعد', repeats: 'يتكرر', 'repeats.help': 'يفعّل السطر التالي.' },
};

export default { title: 'Inspector', parameters: { catalogs } } satisfies Meta;

function inspectorOf(objects: object[], factories?: HandlerFactory[]) {
  const start = (element?: Element) =>
    void (element as MlInspector | undefined)?.inspect(...objects);
  return html`<ml-inspector .handlerFactories=${factories} ${ref(start)}></ml-inspector>`;
}

const meeting = (title: string, repeats: boolean) => ({
  title,
  notes: 'Bring the figures.\nAnd cake.',
  day: '2030-05-01',
  start: '09:30',
  room: 'North',
  color: '#4649d6',
  repeats,
  every: 'week',
  seats: 8,
});

const CONTROLS: Record<string, ControlType> = {
  day: 'date',
  start: 'time',
  room: 'combo',
  color: 'color',
  every: 'list',
};
const LINES: Record<string, LineDescriptor> = {
  room: { items: ['North', 'South'] },
  repeats: { labelId: 'repeats', helpId: 'repeats.help' },
  every: { items: ['day', 'week', 'month'], indent: 1 },
  seats: { help: 'At most 12.', primaryButton: { label: 'As many as fit', icon: '↑' } },
};

class MeetingHandler extends GenericPropertyHandler {
  override describePropertyLine(name: string) {
    return { categoryId: 'event', control: CONTROLS[name], ...LINES[name] };
  }

  override setPropertyValue(name: string, value: unknown) {
    if (name === 'seats' && Number(value) > 12) throw new PropertyVetoError('Only 12 fit.');
    super.setPropertyValue(name, value);
  }

  override onInteractivePropertySelection() {
    return { result: 'obtained-value', value: 12 } as const;
  }

  override getActuatingProperties() {
    return ['repeats'];
  }

  override actuatingPropertyChanged(_name: string, on: unknown, _was: unknown, ui: InspectorUI) {
    ui.enablePropertyUI('every', !!on);
  }
}

export const AnyObject: StoryObj = {
  render() {
    const object = {
      name: 'Sample',
      count: 3,
      active: true,
      created: new Date('2030-05-01'),
      owner: null,
      tags: ['a', 'b'],
      size: { width: 4, height: 3 },
      get double() {
        return this.count * 2;
      },
      get offline() {
        throw new Error('This getter throws.');
      },
    };
    return inspectorOf([Object.assign(object, { self: object })]);
  },
};

export const OwnHandler: StoryObj = {
  render: () => inspectorOf([meeting('Review', true)], [MeetingHandler]),
};

export const SeveralObjects: StoryObj = {
  render: () =>
    inspectorOf([meeting('Review', true), meeting('Planning', false)], [MeetingHandler]),
};

export const Empty: StoryObj = { render: () => inspectorOf([]) };
