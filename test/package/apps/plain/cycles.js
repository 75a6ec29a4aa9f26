// Each cycle gives the objects that must be free after it.
import { DialogProvider } from '../node_modules/ml-elements/dist/cdn/index.js';
const provider = document.querySelector('ml-provider');
await provider.manager.ready;
provider.manager.addText({ id: 'rich', text: '<b>{n}</b> <link>x</link>' });
const withDescendants = (element) => [element, ...element.querySelectorAll('*')];
function add(markup) {
  provider.insertAdjacentHTML('beforeend', markup);
  return provider.lastElementChild;
}
async function useUp(dialog) {
  const result = dialog.execute();
  await dialog.next();
  dialog.dispose();
  await result;
  return withDescendants(dialog);
}
const kept = [];
const cycles = {
  async texts(n) {
    const box = add(
      '<p><ml-text id-suffix="id' +
        n +
        '">a</ml-text><ml-text id-suffix="rich" args=\'{"n":1}\'><a data-tag="link"></a></ml-text></p>',
    );
    const objects = withDescendants(box);
    box.remove();
    return objects;
  },
  dialogs: () =>
    useUp(
      add(
        '<ml-dialog heading-id="rich"><ml-step><ml-text-field label-id="rich" data-handler="x"></ml-text-field></ml-step><ml-step><ml-checkbox></ml-checkbox></ml-step></ml-dialog>',
      ),
    ),
  'xdl dialogs': async () =>
    useUp(
      await new DialogProvider().createDialogWithArguments('dialog.xdl', {
        parentWindow: provider,
        locales: ['en'],
      }),
    ),
  leak: async () => [kept[kept.push({}) - 1]],
};
const references = (window.references = []);
window.repeat = async (name, times) => {
  for (let n = 0; n < times; n++)
    references.push(...(await cycles[name](n)).map((each) => new WeakRef(each)));
};
