import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { TreeDataModel, type ChildLoader } from 'ml-elements/tree';

/** German and Arabic are model-translated. */
const catalogs = {
  en: {
    food: 'Food',
    fruit: 'Fruit',
    apple: 'Apple',
    cherry: 'Cherry',
    grain: 'Grain',
    rye: 'Rye',
    salt: 'Salt',
    item: 'Item {n}',
    offline: 'no connection',
  },
  de: {
    food: 'Lebensmittel',
    fruit: 'Obst',
    apple: 'Apfel',
    cherry: 'Kirsche',
    grain: 'Getreide',
    rye: 'Roggen',
    salt: 'Salz',
    item: 'Eintrag {n}',
    offline: 'keine Verbindung',
  },
  ar: {
    food: 'الطعام',
    fruit: 'الفواكه',
    apple: 'تفاح',
    cherry: 'كرز',
    grain: 'الحبوب',
    rye: 'جاودار',
    salt: 'ملح',
    item: 'العنصر {n}',
    offline: 'لا يوجد اتصال',
  },
};

const meta: Meta = { title: 'Tree', component: 'ml-tree', parameters: { catalogs } };
export default meta;

const food = () =>
  TreeDataModel.from([
    { labelId: 'fruit', expanded: true, children: [{ labelId: 'apple' }, { labelId: 'cherry' }] },
    { labelId: 'grain', children: [{ labelId: 'rye' }] },
    { labelId: 'salt' },
  ]);

const items = (length: number, rest = {}) =>
  Array.from({ length }, (_, i) => ({ label: { id: 'item', args: { n: i + 1 } }, ...rest }));

// The models are made once, so that a locale swap keeps what is expanded and selected.
const models = {
  basic: food(),
  shared: food(),
  remote: TreeDataModel.from(items(3, { childrenOnDemand: true })),
  large: TreeDataModel.from(items(1000, { expanded: true, children: items(99) })),
};

/** The second item of each level fails, and the third is empty. */
const loadChildren: ChildLoader = async (node) => {
  await new Promise((resolve) => setTimeout(resolve, 800));
  if (node.getIndex() === 1) throw new Error('offline');
  return items(node.getIndex() === 0 ? 3 : 0, { childrenOnDemand: true });
};

export const Basic: StoryObj = {
  args: { selectionMode: 'single', disabled: false },
  argTypes: { selectionMode: { control: 'radio', options: ['none', 'single', 'multiple'] } },
  render: ({ selectionMode, disabled }) =>
    html`<ml-tree
      label-id="food"
      selection-mode=${selectionMode}
      ?disabled=${disabled}
      .model=${models.basic}
    ></ml-tree>`,
};

export const ChildrenOnDemand: StoryObj = {
  render: () =>
    html`<ml-tree label-id="food" .model=${models.remote} .loadChildren=${loadChildren}></ml-tree>`,
};

export const TwoTreesOfOneModel: StoryObj = {
  render: () => html`
    <ml-tree label-id="food" .model=${models.shared}></ml-tree>
    <br />
    <ml-tree label-id="food" .model=${models.shared}></ml-tree>
  `,
};

export const HundredThousandNodes: StoryObj = {
  render: () =>
    html`<ml-tree label-id="food" selection-mode="multiple" .model=${models.large}></ml-tree>`,
};
