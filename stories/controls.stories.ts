import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'ml-elements/controls';

/** Each text in English, German and Arabic. The last two are model-translated. */
const TEXTS = {
  name: ['Name', 'Name', 'الاسم'],
  nameExample: ['First and last name', 'Vor- und Nachname', 'الاسم الأول واسم العائلة'],
  email: ['Email', 'E-Mail', 'البريد الإلكتروني'],
  password: ['Password', 'Passwort', 'كلمة المرور'],
  passwordHint: ['At least eight characters', 'Mindestens acht Zeichen', 'ثمانية أحرف على الأقل'],
  account: ['Account', 'Konto', 'الحساب'],
  notes: ['Notes', 'Notizen', 'ملاحظات'],
  seats: ['Seats', 'Plätze', 'المقاعد'],
  price: ['Price', 'Preis', 'السعر'],
  discount: ['Discount', 'Rabatt', 'الخصم'],
  start: ['Start', 'Beginn', 'البداية'],
  end: ['End', 'Ende', 'النهاية'],
  time: ['Time', 'Uhrzeit', 'الوقت'],
  colour: ['Colour', 'Farbe', 'اللون'],
  choose: ['Choose…', 'Auswählen…', 'اختر…'],
  red: ['Red', 'Rot', 'أحمر'],
  green: ['Green', 'Grün', 'أخضر'],
  blue: ['Blue', 'Blau', 'أزرق'],
  terms: ['I accept the terms', 'Ich akzeptiere die Bedingungen', 'أوافق على الشروط'],
  news: ['Send me news', 'Neuigkeiten senden', 'أرسلوا إليّ الأخبار'],
  newsHint: ['Once a month', 'Einmal im Monat', 'مرة في الشهر'],
  all: ['All topics', 'Alle Themen', 'كل المواضيع'],
  upload: ['Upload', 'Hochladen', 'الرفع'],
  save: ['Save', 'Speichern', 'حفظ'],
  reset: ['Reset', 'Zurücksetzen', 'إعادة تعيين'],
  bold: ['Bold', 'Fett', 'غامق'],
};

const catalogOf = (column: number) =>
  Object.fromEntries(Object.entries(TEXTS).map(([id, row]) => [id, row[column]]));

const COLOURS = ['red', 'green', 'blue'].map((id) => ({ value: id, labelId: id }));

export default {
  title: 'Controls',
  parameters: { catalogs: { en: catalogOf(0), de: catalogOf(1), ar: catalogOf(2) } },
} satisfies Meta;

export const AllStates: StoryObj = {
  render: () => html`
    <style>
      .states {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr));
        gap: 1.25rem 1.5rem;
      }

      .states > div {
        display: grid;
        gap: 0.6rem;
        align-content: start;
      }

      .states > footer {
        display: flex;
        flex-wrap: wrap;
        grid-column: 1 / -1;
        gap: 0.75rem;
      }
    </style>
    <form class="states" @submit=${(event: Event) => event.preventDefault()}>
      <ml-text-field label-id="name" placeholder-id="nameExample" required></ml-text-field>
      <ml-text-field label-id="email" type="email" value="name@" invalid></ml-text-field>
      <ml-text-field label-id="account" value="A-1024" readonly></ml-text-field>
      <ml-text-field label-id="account" value="A-1024" disabled></ml-text-field>

      <ml-number-field label-id="seats" value="1" min="1" step="1"></ml-number-field>
      <ml-number-field label-id="price" value="1234.5" currency="EUR"></ml-number-field>
      <ml-number-field label-id="discount" value="0.6" max="0.5" percent invalid></ml-number-field>
      <ml-number-field label-id="seats" value="12" disabled></ml-number-field>

      <ml-date-field label-id="start" value="2025-12-31"></ml-date-field>
      <ml-date-field label-id="end"></ml-date-field>
      <ml-time-field label-id="time" value="14:30"></ml-time-field>
      <ml-text-field
        label-id="password"
        hint-id="passwordHint"
        type="password"
        minlength="8"
      ></ml-text-field>

      <ml-select label-id="colour" .items=${COLOURS}></ml-select>
      <ml-select
        label-id="colour"
        placeholder-id="choose"
        .items=${COLOURS}
        required
        invalid
      ></ml-select>
      <ml-combobox label-id="colour" value="green" .items=${COLOURS}></ml-combobox>
      <ml-select label-id="colour" .items=${COLOURS} disabled></ml-select>

      <ml-select label-id="colour" size="3" multiple>
        <ml-option label-id="red" selected></ml-option>
        <ml-option label-id="green"></ml-option>
        <ml-option label-id="blue" disabled></ml-option>
      </ml-select>
      <ml-text-field label-id="notes" multiline></ml-text-field>
      <ml-radio-group label-id="colour" value="red">
        <ml-radio value="red" label-id="red"></ml-radio>
        <ml-radio value="green" label-id="green"></ml-radio>
        <ml-radio value="blue" label-id="blue" disabled></ml-radio>
      </ml-radio-group>
      <ml-radio-group
        label-id="colour"
        orientation="horizontal"
        .items=${COLOURS}
        required
        invalid
      ></ml-radio-group>

      <div>
        <ml-checkbox label-id="news" hint-id="newsHint" checked></ml-checkbox>
        <ml-checkbox label-id="all" indeterminate></ml-checkbox>
      </div>
      <div>
        <ml-checkbox label-id="terms" required invalid></ml-checkbox>
        <ml-checkbox label-id="news" checked disabled></ml-checkbox>
      </div>
      <ml-progress label-id="upload" value="64"></ml-progress>
      <ml-progress label-id="upload"></ml-progress>

      <footer>
        <ml-button label-id="save" type="submit" primary></ml-button>
        <ml-button label-id="reset" type="reset"></ml-button>
        <ml-button label-id="bold" toggle pressed></ml-button>
        <ml-button label-id="save" primary busy></ml-button>
        <ml-button label-id="save" disabled></ml-button>
        <ml-locale-picker></ml-locale-picker>
      </footer>
    </form>
  `,
};
