import type { JsonBranch, JsonMember } from '../json-tree.js';
import type { SourceFile } from '../source-file.js';

/** A member of an object or array, with the spacing and comments that it was read with. */
export interface Slot {
  readonly key: string;
  /** Absent for a member that is removed. A string is JSON text. */
  value?: string | Group;
  readonly written?: { beforeComma: string; afterComma: string; label: string };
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
    const group = new Group({
      isArray,
      tail: text.slice(endOf(members.length - 1), branch.end - 1),
    });
    const winners = new Map(members.map((member) => [member.key, member]));
    for (const [index, member] of members.entries()) {
      const gap = text.slice(endOf(index - 1), member.start);
      const comma = gap.replace(/\/\/.*|\/\*[^]*?\*\//g, (c) => ' '.repeat(c.length)).indexOf(',');
      const written = {
        beforeComma: gap.slice(0, Math.max(comma, 0)),
        afterComma: gap.slice(comma + 1),
        label: text.slice(member.start, member.node.start),
      };
      const { key, node } = member;
      const value =
        winners.get(key) === member ? valueOf(member) : text.slice(node.start, node.end);
      group.#add({ key, value, written });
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
    const members = slots.map(({ key, value = 'null', written }, index) => {
      const comma = index ? `${written?.beforeComma ?? ''},` : '';
      const label = isArray ? '' : written?.label || `${JSON.stringify(key)}: `;
      const printed = typeof value === 'string' ? value : value.print(inner, indent);
      return comma + (written?.afterComma ?? inner) + label + printed;
    });
    const endsInNewMember = slots.length > 0 && !slots.at(-1)!.written;
    const tail = this.written?.tail || (endsInNewMember ? newline : '');
    return (isArray ? '[' : '{') + members.join('') + tail + (isArray ? ']' : '}');
  }
}
