import { rulesIn } from './merge.js';
import { readerOf } from './reader.js';
import { scopeOf } from './scope.js';
import type { NamedSpec } from './spec.js';
import { type DeclaredMember, type ForeignExit, store } from './store.js';

/** How another library's decorators send this member, if it has any. */
export const foreignExitOf = (member: DeclaredMember, key: string): ForeignExit | undefined =>
  [...store.sources.values()].map((source) => source.exitOf?.(member, key)).find(Boolean);

/** Specs with all those that may run on the same value. */
export const onSameValue = (specs: readonly NamedSpec[]): NamedSpec[] =>
  specs.flatMap((spec) => [spec, ...onSameValue(spec.inner ?? spec.branches ?? [])]);

/** Whether a member must never be sent. A secret stays one in every group. */
export const isSecret = (member: DeclaredMember, key: string): boolean =>
  !!foreignExitOf(member, key)?.hidden ||
  onSameValue(readerOf(scopeOf('parse')).read(rulesIn(member.entries))).some((spec) => spec.traits?.writeOnly);
