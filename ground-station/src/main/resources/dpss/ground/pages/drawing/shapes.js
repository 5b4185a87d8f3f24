// What charts and maps both draw with.
import { html } from "../common/dom.js";

/** A round step that cuts a range into about as many parts as asked. */
export function roundStep(range, parts) {
  const rough = range / parts;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
}

/** The SVG path through [x, y] points. */
export function pathThrough(points) {
  return points
    .map(([x, y], index) => `${index ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`)
    .join("");
}

/** The address of a picture. rgbaAt(column, row) gives each pixel; row 0 is at the top. */
export function bitmap(columns, rows, rgbaAt) {
  const image = new ImageData(columns, rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      image.data.set(rgbaAt(column, row), 4 * (row * columns + column));
    }
  }
  const canvas = html("canvas", { width: columns, height: rows });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** The colour that lies a share of the way from one [red, green, blue] to another. */
export function blend(from, to, share) {
  return from.map((value, channel) => value + share * (to[channel] - value));
}
