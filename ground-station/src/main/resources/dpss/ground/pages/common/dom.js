// Builds elements. Text only ever goes in as text nodes, so nothing a user wrote can become markup.

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child !== null));
  return node;
}

/** A child is a node, a text, null for nothing, or a list of those. */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);
}

export function byId(id) {
  return document.getElementById(id);
}

/** What Page.java put into the file. A member that is null there is undefined here. */
export function pageData() {
  return JSON.parse(byId("data").textContent);
}

/** Draws now, and again whenever the window's width changes. A tablet's height changes as it scrolls. */
export function drawToFit(draw) {
  let drawnWidth = innerWidth;
  addEventListener("resize", () => {
    if (innerWidth !== drawnWidth) {
      drawnWidth = innerWidth;
      draw();
    }
  });
  draw();
}
