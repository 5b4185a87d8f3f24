// What browser.js runs inside a page to see whether it can be read in sunlight.

/**
 * Every text that is too small or too faint. The contrast is that of WCAG: 7 to 1, or 4.5 for an
 * aircraft's number on its own colour. Text in a drawing is taken to lie on the shape before it, if
 * it is an aircraft's number, and otherwise on the drawing's background.
 */
export function illegibleTexts() {
  const styleOf = (element) => document.defaultView.getComputedStyle(element);
  const luminance = (colour) => {
    const [red, green, blue] = colour
      .match(/[\d.]+/g)
      .map((byte) => byte / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const backgroundOf = (element) => {
    const colour = styleOf(element).backgroundColor;
    return colour === "rgba(0, 0, 0, 0)" ? backgroundOf(element.parentElement) : colour;
  };
  const faults = new Set();
  for (const element of document.querySelectorAll("body *")) {
    const hasText = [...element.childNodes].some((child) => child.nodeValue?.trim());
    if (!hasText || element.getClientRects().length === 0) {
      continue;
    }
    const style = styleOf(element);
    const onShape = element.matches(".uav text, .held text");
    const colours = [
      element.matches("text") ? style.fill : style.color,
      onShape ? styleOf(element.previousElementSibling).fill : backgroundOf(element),
    ];
    const [darker, lighter] = colours.map(luminance).sort((one, other) => one - other);
    const contrast = (lighter + 0.05) / (darker + 0.05);
    if (contrast < (onShape || element.matches(".chip") ? 4.5 : 7)) {
      faults.add(`"${element.textContent}" has a contrast of ${contrast.toFixed(1)}`);
    }
    if (parseFloat(style.fontSize) < 13) {
      faults.add(`"${element.textContent}" is ${style.fontSize} high`);
    }
  }
  return [...faults].join("; ");
}
