import type { JsonBranch, JsonMember } from '../json-tree.js';
import type { SourceFile } from '../source-file.js';

/** A member of an object or array, with the spacing and comments that it was read with. */
export interface Slot {
  readonly key: string;
  /** Absent for a member that is removed. A string is JSON text. */
  value?: string | Group;
  readonly written?: { beforeComma: string; afterComma: string; label: string };
  /** The comment at the end of the member's line. */
  readonly remark?: string;
}

const LEADING_REMARK = /^[ \t]*\/\/[^\n]*/;

/** Splits what lies between two members at its comma, which is none inside a comment. */
function splitGap(gap: string): [beforeComma: string, afterComma: string] {
  const blanked = gap.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));
  const comma = blanked.indexOf(',');
  return [gap.slice(0, Math.max(comma, 0)), gap.slice(comma + 1)];
}

/** An object or array that can be edited and printed again. */
export class Group {
  readonly slots: Slot[] = [];
  readonly #byKey = new Map<string, Slot>();

  /** @param written Of a group that was read, its kind and what follows its last member. */
  constructor(readonly written?: { isArray: boolean; tail: string }) {}

  static of(
    { text }: SourceFile,
    branch: JsonBranch,
    valueOf: (member: JsonMember) => Slot['value'],
  ): Group {
    const { members, isArray } = branch;
    const endOf = (index: number): number => members[index]?.end ?? branch.start + 1;
    const gapBefore = (index: number): [string, string] =>
      splitGap(text.slice(endOf(index - 1), members[index]?.start ?? branch.end - 1));
    // A remark is about the member before it, and stays with that one.
    const ownPartOf = (gap: string, index: number): string =>
      index ? gap.replace(LEADING_REMARK, '') : gap;
    const [, tail] = gapBefore(members.length);
    const group = new Group({ isArray, tail: ownPartOf(tail, members.length) });
    const winners = new Map(members.map((member) => [member.key, member]));
    for (const [index, member] of members.entries()) {
      const [beforeComma, afterComma] = gapBefore(index);
      const remark = LEADING_REMARK.exec(gapBefore(index + 1)[1])?.[0];
      const written = {
        beforeComma,
        afterComma: ownPartOf(afterComma, index),
        label: text.slice(member.start, member.node.start),
      };
      const { key, node } = member;
      const value =
        winners.get(key) === member ? valueOf(member) : text.slice(node.start, node.end);
      group.#add({ key, value, written, remark });
    }
    return group;
  }

  /** Whether every member that was read is removed. */
  get isEmptied(): boolean {
    return this.slots.length > 0 && this.slots.every(({ key }) => this.get(key) === undefined);
  }

  get(key: string): Slot['value'] {
    return this.#byKey.get(key)?.value;
  }

  set(key: string, value: string | Group): void {
    const slot = this.#byKey.get(key);
    if (slot) slot.value = value;
    else this.#add({ key, value });
  }

  #add(slot: Slot): void {
    this.slots.push(slot);
    this.#byKey.set(slot.key, slot);
  }

  /** @param newline A line break with the indentation of this group's own line. */
  print(newline: string, indent: string): string {
    const isArray =
      this.written?.isArray !== false && this.slots.every(({ key }, index) => key === `${index}`);
    const isKept = ({ key }: Slot): boolean => this.get(key) !== undefined;
    // A removed item leaves `null`, so that the items after it keep their ids.
    const slots = isArray
      ? this.slots.slice(0, this.slots.findLastIndex(isKept) + 1)
      : this.slots.filter(isKept);

    const inner = newline + indent;
    const withRemark = (slot: Slot | undefined, gap: string): string =>
      slot?.remark ? slot.remark + (gap.startsWith('\n') ? gap : inner + gap) : gap;
    const members = slots.map(({ key, value = 'null', written }, index) => {
      const comma = index ? `${written?.beforeComma ?? ''},` : '';
      const label = isArray ? '' : written?.label || `${JSON.stringify(key)}: `;
      const printed = typeof value === 'string' ? value : value.print(inner, indent);
      return comma + withRemark(slots[index - 1], written?.afterComma ?? inner) + label + printed;
    });
    const endsInNewMember = slots.length > 0 && !slots.at(-1)!.written;
    const tail = this.written?.tail || (endsInNewMember ? newline : '');
    return (
      (isArray ? '[' : '{') +
      members.join('') +
      withRemark(slots.at(-1), tail) +
      (isArray ? ']' : '}')
    );
  }
}
