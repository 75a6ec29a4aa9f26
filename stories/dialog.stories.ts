import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'ml-elements/controls';
import type { MlDialog } from 'ml-elements/dialog';
import 'ml-elements/dialog';

const catalogs = {
  en: {
    trip: 'Plan a trip',
    where: 'Where',
    city: 'City',
    hotel: 'Hotel',
    nights: 'Nights',
    notes: 'Notes',
    full: 'That city is booked out.',
  },
  de: {
    trip: 'Reise planen',
    where: 'Wohin',
    city: 'Stadt',
    hotel: 'Hotel',
    nights: 'Nächte',
    notes: 'Notizen',
    full: 'Diese Stadt ist ausgebucht.',
  },
  ar: {
    trip: 'خطّط لرحلة',
    where: 'الوجهة',
    city: 'المدينة',
    hotel: 'الفندق',
    nights: 'الليالي',
    notes: 'ملاحظات',
    full: 'لا أماكن شاغرة في هذه المدينة.',
  },
};

const handler = {
  needsHotel: (dialog: MlDialog) => dialog.values.hotel,
  async checkCity(dialog: MlDialog) {
    await new Promise((resolve) => setTimeout(resolve, 600));
    if (dialog.values.city === 'Venice') throw new Error('full');
  },
};

const steps = (city: string) => html`
  <ml-step heading-id="where" leave="checkCity">
    <ml-text-field name="city" label-id="city" value=${city} required></ml-text-field>
    <ml-checkbox name="hotel" label-id="hotel" checked></ml-checkbox>
  </ml-step>
  <ml-step heading-id="hotel" when="needsHotel">
    <ml-number-field name="nights" label-id="nights" min="1" value="2"></ml-number-field>
  </ml-step>
  <ml-step heading-id="notes">
    <ml-text-field name="notes" label-id="notes" multiline></ml-text-field>
  </ml-step>
`;

export default { title: 'Dialog', parameters: { catalogs } } satisfies Meta;

export const ModalWizard: StoryObj = {
  render: () => html`
    <ml-button
      label-id="trip"
      @click=${() => document.querySelector('ml-dialog')!.execute()}
    ></ml-button>
    <ml-dialog heading-id="trip" open .handler=${handler}>${steps('')}</ml-dialog>
  `,
};

export const InlineWizard: StoryObj = {
  render: () =>
    html`<ml-dialog heading-id="trip" inline .handler=${handler}>${steps('Oslo')}</ml-dialog>`,
};

export const HandlerThrows: StoryObj = {
  render: () => html`
    <ml-dialog
      heading-id="trip"
      inline
      .handler=${handler}
      @ml-error=${(event: Event) => event.preventDefault()}
      >${steps('Venice')}</ml-dialog
    >
  `,
  play: async ({ canvasElement }) => void (await canvasElement.querySelector('ml-dialog')!.next()),
};

export const NativeInputs: StoryObj = {
  render: () => html`
    <ml-dialog heading-id="trip" inline>
      <label><ml-text id-suffix="city"></ml-text> <input name="city" required /></label>
    </ml-dialog>
  `,
};
