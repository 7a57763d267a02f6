const svgTags = new Set(['svg', 'path', 'line', 'text']);

/**
 * Makes an element from 'tag.class.class', optional attributes, and children.
 * A string is always text: nothing on the page is ever parsed as HTML.
 */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const element = svgTags.has(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  element.classList.add(...classes.filter(Boolean));
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element[name] = value;
    } else if (isShown(value)) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  element.append(...nodesOf(rest));
  return element;
}

/** Makes an element's children like the given ones in place, so that focus, scrolling and a click under way survive. */
export function update(parent, ...children) {
  const wanted = nodesOf(children);
  wanted.forEach((node, index) => {
    const old = parent.childNodes[index];
    if (!old) {
      parent.append(node);
    } else if (old.nodeName !== node.nodeName || old.dataset?.key !== node.dataset?.key) {
      old.replaceWith(node);
    } else if (node.nodeType !== Node.TEXT_NODE) {
      copyAttributes(node, old);
      update(old, [...node.childNodes]);
    } else if (old.data !== node.data) {
      old.data = node.data;
    }
  });
  while (parent.childNodes.length > wanted.length) {
    parent.lastChild.remove();
  }
}

function copyAttributes(from, to) {
  to.getAttributeNames()
    .filter(name => !from.hasAttribute(name) && name !== 'open')
    .forEach(name => to.removeAttribute(name));
  for (const { name, value } of from.attributes) {
    if (to.getAttribute(name) !== value) {
      to.setAttribute(name, value);
    }
  }
  to.onclick = from.onclick;
  to.onchange = from.onchange;
}

function isShown(value) {
  return value !== null && value !== undefined && value !== false;
}

function nodesOf(children) {
  return children.flat(Infinity).filter(isShown).map(child => child instanceof Node ? child : new Text(child));
}
