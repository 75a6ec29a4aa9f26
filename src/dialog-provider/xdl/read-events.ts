import type { ScriptEvent } from './description.js';
import type { XdlElement } from './xdl-element.js';

/** The listener method that each `script:event-name` stands for. */
const METHODS = new Map([
  ['on-performaction', 'actionPerformed'],
  ['on-itemstatechange', 'itemStateChanged'],
  ['on-textchange', 'textChanged'],
  ['on-change', 'changed'],
  ['on-adjustmentvaluechange', 'adjustmentValueChanged'],
  ['on-focus', 'focusGained'],
  ['on-blur', 'focusLost'],
  ['on-keydown', 'keyPressed'],
  ['on-keyup', 'keyReleased'],
  ['on-mousedown', 'mousePressed'],
  ['on-mouseup', 'mouseReleased'],
  ['on-mouseover', 'mouseEntered'],
  ['on-mouseout', 'mouseExited'],
  ['on-mousemove', 'mouseMoved'],
  ['on-mousedrag', 'mouseDragged'],
]);

export function readEvents(owner: XdlElement): ScriptEvent[] {
  return owner.events.map((event) => {
    // `script-code` and `event-method` are what the older `<dlg:event>` says.
    const macro = event.text('macro-name') ?? event.text('script-code');
    if (!macro) return event.fail('has no macro-name');
    if (event.text('language') === 'Script' && !macro.includes(':')) {
      event.fail(`has the macro-name "${macro}", which lacks "vnd.sun.star.script:"`);
    }
    const handlerName = lastPart(macro) || event.fail(`has no method in its macro-name "${macro}"`);
    return { method: listenerMethod(event), handlerName };
  });
}

function listenerMethod(event: XdlElement): string {
  const name = event.text('event-name');
  if (name) return METHODS.get(name) ?? event.fail(`has the unknown event-name "${name}"`);
  const method = event.text('listener-method') ?? event.text('event-method');
  return method ?? event.fail('has no event-name or listener-method');
}

/** `save` of `vnd.sun.star.UNO:save`, `Lib.Module.save`, `tools.py$save` and `Lib.save.bsh`. */
function lastPart(macro: string): string {
  const [path = ''] = macro.split(/[?(]/);
  const isScriptFile = /[?&]language=(BeanShell|JavaScript)/.test(macro);
  const parts = (isScriptFile ? path.replace(/\.(bsh|js)$/, '') : path).split(/[:.$]/);
  // A space would end the name in `data-handler`.
  return parts.at(-1)!.trim().replace(/\s/g, '_');
}
