// The mission's own ground as the background of a SiteMap. It needs no network.
import { html, svg } from "../common/dom.js";

const SHADOW_RGB = [112, 116, 104];
const SUNLIT_RGB = [255, 255, 250];

function paintedGround({ columns, rows, light }) {
  const canvas = html("canvas", { width: columns, height: rows });
  const image = new ImageData(columns, rows);
  Uint8Array.from(atob(light), (byte) => byte.charCodeAt(0)).forEach((sun, pixel) => {
    const colour = SHADOW_RGB.map((dark, rgb) => dark + ((SUNLIT_RGB[rgb] - dark) * sun) / 255);
    image.data.set([...colour, sun === 0 ? 0 : 255], 4 * pixel);
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas.toDataURL();
}

export function hillshadeImage(map, hillshade) {
  const [left, bottom] = map.pixel([hillshade.south_west.east_m, hillshade.south_west.north_m]);
  const [right, top] = map.pixel([hillshade.north_east.east_m, hillshade.north_east.north_m]);
  return svg("image", {
    href: paintedGround(hillshade),
    x: left,
    y: top,
    width: right - left,
    height: bottom - top,
    preserveAspectRatio: "none",
    class: "hillshade",
  });
}
