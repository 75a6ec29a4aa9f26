import { GenericPropertyHandler } from 'ml-elements/inspector';

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Texts, numbers and flags in turn. */
function objectOf(size) {
  const valueOf = (index) => [`Text ${index}`, index, index % 2 === 0][index % 3];
  return Object.fromEntries(Array.from({ length: size }, (_, i) => [`property${i}`, valueOf(i)]));
}

async function time(action) {
  const start = performance.now();
  await action();
  await painted();
  return performance.now() - start;
}

/** Collects the lines in which anything is written to the DOM, inside their controls too. */
function watchLines(inspector) {
  const touched = new Set();
  const lineOf = (node) => node && (node.dataset?.property ?? lineOf(node.parentNode ?? node.host));
  const observer = new MutationObserver((records) => {
    for (const { target } of records) touched.add(lineOf(target) ?? 'outside the lines');
  });
  const controls = [...inspector.shadowRoot.querySelectorAll('[part~=control]')];
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  for (const { shadowRoot } of [inspector, ...controls]) observer.observe(shadowRoot, everything);
  return touched;
}

export async function run(size) {
  const inspector = document.body.appendChild(document.createElement('ml-inspector'));
  inspector.style.setProperty('block-size', '600px');
  const handler = new GenericPropertyHandler();
  inspector.handlerFactories = [() => handler];
  await painted();

  const object = objectOf(size);
  const open = await time(() => inspector.inspect(object));
  const lines = inspector.shadowRoot.querySelectorAll('[part~=line]').length;
  if (lines !== size) throw new Error(`${lines} lines for ${size} properties`);

  const touched = watchLines(inspector);
  const change = await time(() => handler.setPropertyValue('property3', 'Changed'));
  const shown = inspector.getPropertyControl('property3').shadowRoot.querySelector('input').value;
  if (shown !== 'Changed') throw new Error('The change is not shown');
  const redrawn = touched.size;

  inspector.remove();
  await painted();
  return { 'open ms': open, 'change ms': change, 'lines redrawn': redrawn };
}
