// The mission's own ground as the background of a SiteMap. It needs no network.
import { svg } from "../common/dom.js";
import { bitmap, blend } from "./shapes.js";

const SHADOW_RGB = [112, 116, 104];
const SUNLIT_RGB = [255, 255, 250];
const TRANSPARENT = [0, 0, 0, 0];

function paintedGround({ columns, rows, light }) {
  const bytes = atob(light);
  return bitmap(columns, rows, (column, row) => {
    const sun = bytes.charCodeAt(row * columns + column);
    return sun === 0 ? TRANSPARENT : [...blend(SHADOW_RGB, SUNLIT_RGB, sun / 255), 255];
  });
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
