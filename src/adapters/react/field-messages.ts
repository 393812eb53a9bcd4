import { createElement, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import type { FieldPath } from './path-types.js';
import type { Form } from './types.js';

interface FieldMessagesProps<T> extends Omit<HTMLAttributes<HTMLDivElement>, 'id' | 'children'> {
  readonly form: Form<T>;
  /** The field. Without a path, the messages about the whole form are shown. */
  readonly path?: FieldPath<NoInfer<T>> | '' | undefined;
  /** What to show while an async rule is under way. */
  readonly pending?: ReactNode;
}

/**
 * Shows the messages of a field, in the element that its `aria-describedby` points at. That element is always on the
 * page, because a screen reader announces changes only to a live region that it knew before.
 *
 * @example
 * <FieldMessages form={form} path="email" pending="Checking…" />
 */
export function FieldMessages<T>({
  form,
  path = '',
  pending,
  className,
  ...rest
}: FieldMessagesProps<T>): ReactElement {
  const { messages, messagesId, isPending } = form.status(path as '');
  const classes = className ? `${className} verdict-messages` : 'verdict-messages';
  return createElement(
    'div',
    { 'aria-live': 'polite', tabIndex: -1, ...rest, id: messagesId, className: classes },
    messages.map(({ severity, message }, key) =>
      createElement('p', { key, className: 'verdict-message', 'data-severity': severity }, message),
    ),
    isPending && pending && createElement('p', { className: 'verdict-message verdict-pending' }, pending),
  );
}
