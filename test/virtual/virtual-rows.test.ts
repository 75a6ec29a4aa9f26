import { css, html, LitElement } from 'lit';
import { VirtualRows } from '../../src/virtual/virtual-rows.js';
import { virtualStyles } from '../../src/virtual/virtual-styles.js';
import { expect, focused, mount, settle } from '../support/browser.js';

/** Ten rows of 20 px in view, below a sticky header. */
class TestList extends LitElement {
  static styles = [
    virtualStyles,
    css`
      .virtual-scroller {
        height: 230px;
        --_row-height: var(--row, 20px);
      }
      header {
        position: sticky;
        top: 0;
        height: 30px;
      }
    `,
  ];

  keys = Array.from({ length: 1000 }, (_, i) => `${i}`);
  active = '';
  rows = new VirtualRows<string>(this, {
    count: () => this.keys.length,
    keyAt: (index) => this.keys[index],
    indexOf: (key) => this.keys.indexOf(key),
    activeIndex: () => this.keys.indexOf(this.active),
    draw: (element, key) => Object.assign(element, { textContent: key, tabIndex: -1 }),
  });

  get scroller() {
    return this.shadowRoot!.querySelector('.virtual-scroller')!;
  }

  get drawn() {
    return [...this.shadowRoot!.querySelectorAll('[tabindex]')].map((row) => row.textContent);
  }

  /** How far a row is below the header. */
  topOf(key: string) {
    const { top } = this.rows.elementOf(key)!.getBoundingClientRect();
    return top - this.scroller.getBoundingClientRect().top - 30;
  }

  render() {
    return html`<div class="virtual-scroller">
      <header></header>
      <div class="virtual-body"></div>
    </div>`;
  }
}
customElements.define('test-list', TestList);

async function twoFrames() {
  await settle();
  await settle();
}

async function mountList(scrollTop = 0) {
  const { element: list } = await mount<TestList>('<test-list></test-list>');
  list.scroller.scrollTop = scrollTop;
  await twoFrames();
  return list;
}

describe('VirtualRows', () => {
  it('draws the rows in view and a margin, in reading order', async () => {
    const list = await mountList(2000);
    const row = list.rows.elementOf('100');
    list.scroller.scrollTop -= 60;
    await twoFrames();
    expect(list.drawn).to.eql(list.keys.slice(93, 111));
    expect([list.topOf('97'), list.rows.pageSize]).to.eql([0, 9]);
    expect(list.rows.elementOf('100') === row, 'a row keeps its element').to.be.true;
  });

  it('reveals a row clear of the header', async () => {
    const list = await mountList();
    for (const [key, top] of [
      ['500', 180],
      ['100', 0],
    ] as const) {
      list.rows.reveal(key);
      await twoFrames();
      expect(list.topOf(key)).to.equal(top);
    }
  });

  it('keeps the focused row through a reordering', async () => {
    const list = await mountList();
    list.rows.elementOf((list.active = '3'))!.focus({ preventScroll: true });
    list.keys.reverse();
    list.requestUpdate();
    await twoFrames();
    expect(focused()!.textContent).to.equal('3');
    expect(list.drawn).to.eql([...list.keys.slice(0, 14), '3']);
  });

  it('keeps its place when the row height changes', async () => {
    const list = await mountList(2000);
    list.style.setProperty('--row', '40px');
    await twoFrames();
    expect([list.topOf('100'), list.topOf('101')]).to.eql([0, 40]);
  });

  it('keeps its place while hidden, and reveals once shown', async () => {
    const list = await mountList(2000);
    for (const key of ['100', '50']) {
      list.hidden = true;
      await twoFrames();
      if (key === '50') list.rows.reveal(key);
      await twoFrames();
      list.hidden = false;
      await twoFrames();
      expect(list.topOf(key)).to.equal(0);
    }
  });

  it('fills the view when the list shrinks below its place', async () => {
    const list = await mountList(15_000);
    list.keys.length = 12;
    list.requestUpdate();
    await twoFrames();
    expect([list.drawn.length, list.topOf('11')]).to.eql([12, 180]);
  });
});
