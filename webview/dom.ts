export type Child = Node | string | false | undefined;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Strings become text nodes. No code of the page parses markup, so a user's text stays text. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, ...children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, ...children);
}

export function fill<E extends Element>(element: E, attributes: Attributes, ...children: Child[]) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...present(children));
  return element;
}

export function onClick<E extends HTMLElement>(element: E, listener: () => void): E {
  element.addEventListener('click', listener);
  return element;
}

/** A button that looks like a link. */
export function link(text: string, listener: () => void, attributes: Attributes = {}) {
  return onClick(
    html('button', { class: 'link', 'data-key': text, ...attributes }, text),
    listener,
  );
}

/** A part of the page that is rebuilt only when what it shows has changed. */
export class Region {
  private inputs?: readonly unknown[];

  constructor(readonly element: HTMLElement) {}

  /** Keyboard focus passes to the new element with the same `data-key`. */
  show(inputs: readonly unknown[], build: () => Child[]): void {
    if (this.inputs && areSame(this.inputs, inputs)) return;
    this.inputs = inputs;
    const focusedKey = document.hasFocus()
      ? this.element.querySelector(':focus')?.getAttribute('data-key')
      : undefined;
    this.element.replaceChildren(...present(build()));
    if (!focusedKey) return;
    const heir = this.element.querySelector<HTMLElement>(`[data-key="${CSS.escape(focusedKey)}"]`);
    heir?.focus({ preventScroll: true });
  }
}

export function areSame(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function present(children: Child[]): (Node | string)[] {
  return children.filter((child) => child !== undefined && child !== false);
}
