// Times each action until a painted frame shows the right rows.
const PARENTS = 1000;
const CHILDREN = 100;
const MIDDLE = PARENTS / 2;
const SCROLL_STEPS = 60;
const SCROLL_STEP = 120;

const box = document.querySelector('#box');

/** Resolves to the time at which the next frame has been laid out and painted. */
function nextPaint() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    requestAnimationFrame(() => port2.postMessage(null));
  });
}

async function rest(milliseconds) {
  await nextPaint();
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** The labels that can be seen, from the top down. */
function shownLabels(tree) {
  const { top, bottom } = box.getBoundingClientRect();
  return [...tree.labels()]
    .map((label) => ({ text: label.textContent.trim(), rect: label.getBoundingClientRect() }))
    .filter(({ rect }) => rect.height > 0 && rect.bottom > top && rect.top < bottom)
    .sort((a, b) => a.rect.top - b.rect.top)
    .map(({ text }) => text);
}

/** Whether the box is filled with an unbroken run of `order` that holds `label`. */
function shows(tree, order, label) {
  const labels = shownLabels(tree);
  const start = order.indexOf(labels[0]);
  const isRun = labels.every((text, i) => text === order[start + i]);
  return isRun && labels.length >= 14 && labels.includes(label ?? labels[0]);
}

async function time(action, isDone) {
  // What the last action has put off is not charged to this one.
  await rest(300);
  const start = performance.now();
  action();
  for (;;) {
    const elapsed = (await nextPaint()) - start;
    if (isDone()) return elapsed;
    if (elapsed > 20_000) throw new Error(`Never shown: ${isDone}`);
  }
}

async function timeScrolling(tree, isDone) {
  const [first] = shownLabels(tree);
  const scroller = tree.scroller();
  const start = await nextPaint();
  let end;
  for (let step = 0; step < SCROLL_STEPS; step++) {
    scroller.scrollTop += SCROLL_STEP;
    end = await nextPaint();
  }
  await time(
    () => {},
    () => isDone() && !shownLabels(tree).includes(first),
  );
  return (end - start) / SCROLL_STEPS;
}

/** Elements, texts and comments, in shadow roots too. */
function countNodes(node) {
  const children = [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])];
  return children.reduce((sum, child) => sum + countNodes(child), 1);
}

export async function run(name) {
  const tree = await import(`./contestants/${name}.js`);
  const family = Array.from({ length: PARENTS }, (_, p) => [
    `Parent ${p}`,
    ...Array.from({ length: CHILDREN }, (_, c) => `Child ${p}.${c}`),
  ]);
  const [expanded, collapsed] = [family.flat(), family.map(([parent]) => parent)];
  // Each gets plain objects in its own shape. Whatever it builds from them is on the clock.
  const items = family.map(([parent, ...children]) => ({
    [tree.labelKey]: parent,
    expanded: true,
    children: children.map((child) => ({ [tree.labelKey]: child })),
  }));

  // The browser is still setting up the new page, and longest for whoever has loaded fastest.
  await rest(2000);

  const isAtTop = (order) => () => shows(tree, order, 'Parent 0');
  return {
    'first paint ms': await time(() => tree.mount(box, items), isAtTop(expanded)),
    'collapse all ms': await time(tree.collapseAll, isAtTop(collapsed)),
    'expand all ms': await time(tree.expandAll, isAtTop(expanded)),
    'jump ms': await time(
      () => tree.jumpTo(MIDDLE, 50),
      () => shows(tree, expanded, `Child ${MIDDLE}.50`),
    ),
    'scroll ms/frame': await timeScrolling(tree, () => shows(tree, expanded)),
    'DOM nodes': countNodes(box.firstElementChild),
  };
}
