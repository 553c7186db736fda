/** Builds elements. A string always becomes a text node, so no text is ever read as markup. */

export type Content = Node | string | false | undefined | readonly Content[];

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Makes an HTML element; `"p.note.wide"` gives it a tag and classes. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag as Tag);
  if (classes.length > 0) element.className = classes.join(" ");
  return fill(element, content);
}

export function svg(tag: string, attributes: Attributes, ...content: Content[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return fill(withAttributes(element, attributes), content);
}

export function withAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  return element;
}

/** Replaces what an element holds. */
export function fill<E extends Element>(element: E, ...content: Content[]): E {
  element.replaceChildren();
  append(element, content);
  return element;
}

export function append(element: Element, content: Content): void {
  if (typeof content === "string" || content instanceof Node) element.append(content);
  else if (content) for (const part of content) append(element, part);
}

/** The parts with a space between each two, at which a line can break. */
export function spaced(parts: readonly Content[]): Content {
  return parts.map((part, index) => (index === 0 ? part : [" ", part]));
}
