// Optional background tiles for a SiteMap, from a z/x/y server that the user names.
import { svg } from "../common/dom.js";

const METRES_PER_DEGREE = 111_320;
const MAX_ZOOM = 19;

export function showTiles(map, template) {
  const { latitude, longitude } = map.site.origin;
  const eastPerDegree = METRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
  const zoom = Math.max(
    0,
    Math.min(MAX_ZOOM, Math.round(Math.log2((360 * eastPerDegree * map.pixelsPerM) / 256))),
  );
  const count = 2 ** zoom;
  const size = ((360 * eastPerDegree) / count) * map.pixelsPerM;
  // The origin in tiles; over one site, Mercator is as flat as the page's own plane.
  const column = ((longitude + 180) / 360) * count;
  const row = ((1 - Math.asinh(Math.tan((latitude * Math.PI) / 180)) / Math.PI) / 2) * count;
  const [originX, originY] = map.pixel([0, 0]);
  for (
    let x = Math.floor(column - originX / size);
    originX + (x - column) * size < map.width;
    x++
  ) {
    for (let y = Math.floor(row - originY / size); originY + (y - row) * size < map.height; y++) {
      const href = template
        .replace("{z}", zoom)
        .replace("{x}", (x + count) % count)
        .replace("{y}", y);
      const place = { x: originX + (x - column) * size, y: originY + (y - row) * size };
      const tile = svg("image", { href, ...place, width: size, height: size, opacity: 0.6 });
      tile.addEventListener("error", () => tile.remove());
      map.background.append(tile);
    }
  }
}
