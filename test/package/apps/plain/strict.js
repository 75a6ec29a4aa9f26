// Uses every part of the kit once, under the policy that the server sends.
window.violations = [];
addEventListener('securitypolicyviolation', (event) =>
  window.violations.push(event.violatedDirective),
);
if (location.search === '?without-sanitizer-api') delete Element.prototype.setHTML;

const kit = await import('../node_modules/ml-elements/dist/cdn/index.js');
const provider = document.querySelector('ml-provider');
document.querySelector('ml-tree').model = kit.TreeDataModel.from([{ label: 'A node' }]);
await document.querySelector('ml-inspector').inspect({ aProperty: 1 });
for (const url of ['dialog.html', 'dialog.xdl']) {
  await new kit.DialogProvider().createContainerWindow(url, '', provider, {});
}
void kit.confirm('A question');
