import type { Part } from '../graph/source.js';
import type { Items } from '../structures/structure.js';
import { Mirror } from './mirror.js';

/** A mirror of the `size` items from `offset` on. */
export abstract class Window<T> extends Mirror<T> {
  abstract get offset(): number;

  override get(index: number): T {
    return super.get(this.offset + index);
  }

  override slice(from: number, to: number): T[] {
    return super.slice(this.offset + from, this.offset + to);
  }

  override partSlice(part: Part, from: number, to: number): unknown[] {
    return super.partSlice(part, this.offset + from, this.offset + to);
  }

  override insert(index: number, items: Items<T>): void {
    this.write(() => super.insert(this.offset + index, items));
  }

  override remove(index: number, count: number, evicted?: boolean): void {
    this.write(() => super.remove(this.offset + index, count, evicted));
  }

  override replace(index: number, items: Items<T>): void {
    this.write(() => super.replace(this.offset + index, items));
  }

  override move(from: number, to: number): void {
    this.write(() => super.move(this.offset + from, this.offset + to));
  }

  override reorder(index: number, order: readonly number[]): void {
    this.write(() => super.reorder(this.offset + index, order));
  }

  protected write(edit: () => void): void {
    edit();
  }
}
