import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCatalog } from 'ml-elements/formats';
import { childElements, getAttribute, parseXml } from '../../src/formats/xml.js';
import { assertRefused, edit, html, plain, read } from './support.js';

const texts = (content: string) => `<texts>\n${content}\n</texts>`;

describe('parseXml', () => {
  it('resolves namespaces and counts lines', () => {
    const root = parseXml('<a xmlns="u" xmlns:p="v">\r\n<p:b p:c="1" c="x\ny"/></a>', 'f');
    const [child] = childElements(root, 'b');
    assert.deepEqual([root.namespace, child.namespace, child.line], ['u', 'v', 2]);
    assert.deepEqual([getAttribute(child, 'c', 'v'), getAttribute(child, 'c')], ['1', 'x y']);
  });

  it('takes any name', () => {
    const root = parseXml('<__proto__ constructor="1"><toString/></__proto__>', 'f');
    assert.equal(getAttribute(root, 'constructor'), '1');
    assert.deepEqual([root.name, childElements(root)[0].name], ['__proto__', 'toString']);
  });
});

describe('texts XML', () => {
  it('is HTML unless html="false", and changes no text or id', async () => {
    const file = texts('<text id="a_b"> 007 </text><text id="01" html="false">&#233;&lt;</text>');
    const catalog = await readCatalog(file, { name: 'a.xml' });
    assert.deepEqual(Object.fromEntries(catalog.texts), { a_b: html(' 007 '), '01': plain('é<') });
  });

  it('keeps child elements as markup', async () => {
    const markup = 'Hi <a href="?a&amp;b">1 &lt; 2</a><br/>there';
    assert.deepEqual(await read('a.xml', texts(`<text id="a">${markup}</text>`)), { a: markup });
  });

  it('passes over comments and instructions, and expands the entities of a DOCTYPE', async () => {
    const doctype = `<!DOCTYPE texts SYSTEM "a.dtd" [<!-- it's --><!ENTITY n "A&amp;B">]>`;
    const file = doctype + texts(`<text id="a">&n;<!-- x --> <?pi it's?>&amp;n;</text>`);
    assert.deepEqual(await read('a.xml', file), { a: 'A&B &n;' });
  });

  it('lets the last of two equal ids win, and lists both', async () => {
    const file = texts('<text id="a">1</text>\n<text id="a">2</text>');
    const catalog = await readCatalog(file, { name: 'a.xml' });
    assert.equal(catalog.texts.get('a').text, '2');
    assert.deepEqual(
      catalog.definitions.map(({ line }) => line),
      [2, 3],
    );
  });

  it('is edited in place', async () => {
    const file = `<?xml version="1.0" encoding="ISO-8859-1"?>
<texts>
\t<!-- Greetings -->
\t<text id="a" max='9'>A</text>
\t<text id="b">B</text>
\t<text id="c" />
</texts>`;
    const expected = `<?xml version="1.0" encoding="UTF-8"?>
<texts>
\t<!-- Greetings -->
\t<text id="a" max='9'><![CDATA[<b>Ä</b>]]></text>
\t<text id="c" html="false">C</text>
\t<text id="d">D</text>
</texts>`;
    const changes = { a: html('<b>Ä</b>'), b: null, c: 'C', d: html('D') };
    assert.equal(await edit('a.xml', file, changes), expected);
  });
});

describe('malformed XML', () => {
  const laughs = Array.from({ length: 30 }, (_, i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`);
  const using = (declarations: string, reference: string) =>
    `<!DOCTYPE texts [${declarations}]>${texts(`<text id="a">${reference}</text>`)}`;

  const CASES: [string, number, RegExp][] = [
    ['', 1, /no root element/],
    [texts('<text id="a"><b>x</text>'), 2, /<\/text> does not close <b> of line 2/],
    ['<texts>\n<text id="a">x', 2, /ends inside <text>/],
    ['<texts/>\n<texts/>', 2, /second root/],
    ['<texts/>\nx', 2, /outside the root/],
    [texts('<text id="a">\n&nbsp;</text>'), 3, /&nbsp; is not defined/],
    [texts('<text id="a">R & D</text>'), 2, /bare "&"/],
    [texts('<text id="a&b"/>'), 2, /bare "&"/],
    [texts('<text id="a">1 < 2</text>'), 2, /bare "<"/],
    [texts('<text id="<"/>'), 2, /malformed attribute/],
    [texts('<text id=a/>'), 2, /malformed attribute/],
    [texts('<text id="a" id="b"/>'), 2, /id twice/],
    [texts('<text id="a">&#0;</text>'), 2, /no XML character/],
    [texts('<text id="a">\x01</text>'), 2, /U\+0001/],
    [texts('<x:text id="a"/>'), 2, /prefix of x:text/],
    [texts('<!-- a'), 2, /comment is not closed/],
    [texts('<text>x</text>'), 2, /has no id/],
    ['<resources>\n<string name="a"/></resources>', 2, /found <string>/],
    [texts('<b>'.repeat(64)), 2, /deeper than 64/],
    [using('<!ENTITY e SYSTEM "other.txt">', '&e;'), 2, /is external/],
    [using('<!ENTITY e "&e;">', '&e;'), 2, /refers to itself/],
    [using(`<!ENTITY e0 "ha">${laughs.join('')}`, '&e30;'), 2, /expand to more than/],
  ];
  for (const [file, line, cause] of CASES) {
    it(cause.source, () => assertRefused('a.xml', file, line, cause));
  }
});
