import ts from 'typescript';
import type { Plugin } from 'rolldown';

/** White space is kept wherever it could mean something: around `+` and `-`, and before `:`. */
const squeezeCss = (css: string): string =>
  css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?|([:(]) /g, '$1$2')
    .replaceAll(';}', '}');

/** A line break between two inline elements is a space, so one has to stay. */
const squeezeHtml = (html: string): string => html.replace(/\s*\n\s*/g, ' ');

const SQUEEZERS: Record<string, (text: string) => string> = {
  css: squeezeCss,
  html: squeezeHtml,
  svg: squeezeHtml,
};

function pieces({ template }: ts.TaggedTemplateExpression): ts.Node[] {
  if (ts.isNoSubstitutionTemplateLiteral(template)) return [template];
  return [template.head, ...template.templateSpans.map((span) => span.literal)];
}

/** Takes the indentation out of Lit's templates, which a minifier must leave alone. */
export function squeezeTemplates(code: string): string {
  const edits: { start: number; end: number; text: string }[] = [];
  const visit = (node: ts.Node): void => {
    const squeeze = ts.isTaggedTemplateExpression(node) && SQUEEZERS[node.tag.getText()];
    for (const piece of squeeze ? pieces(node) : []) {
      // The first character is a backtick, or the brace that ends an expression.
      const text = (squeeze || String)(piece.getText().slice(1));
      edits.push({ start: piece.getStart() + 1, end: piece.end, text });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('source.ts', code, ts.ScriptTarget.Latest, true));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), code);
}

export const minifyTemplates: Plugin = {
  name: 'minify-templates',
  transform: {
    filter: { id: /\.ts$/ },
    handler: (code) => ({ code: squeezeTemplates(code), map: null }),
  },
};
