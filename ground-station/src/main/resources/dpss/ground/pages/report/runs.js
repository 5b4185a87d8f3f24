// Reads the tracks in the report's data. A track is a list of runs, which TrackRuns.java describes.

// The places of the values in a point of a run.
const TIME = 0;
const EAST = 1;
const NORTH = 2;
const ALTITUDE = 3;
const POSITION = 4;
const DIRECTION = 5;

// One run ends a tick before the next begins, and no tick is longer than this.
const LONGEST_TICK_S = 1;

const startS = (run) => run.points[0][TIME];
const endS = (run) => run.points.at(-1)[TIME];
const onPath = (run) => run.points[0].length > POSITION;

/** The index of the last point at or before a time; 0 if there is none. */
function indexAt(points, timeS) {
  let [low, high] = [0, points.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    [low, high] = points[middle][TIME] <= timeS ? [middle, high] : [low, middle - 1];
  }
  return low;
}

/** From the first point of any run to the last. */
export function spanOf(runs) {
  return runs.reduce(
    ([fromS, toS], run) => [Math.min(fromS, startS(run)), Math.max(toS, endS(run))],
    [0, 1],
  );
}

/** Every [east, north] that is away from the perimeter. */
export function pointsOffPath(runs) {
  return runs
    .filter((run) => !onPath(run))
    .flatMap((run) => run.points.map((point) => [point[EAST], point[NORTH]]));
}

/** What a UAV was doing at a time; undefined where its log has nothing. */
export function stateAt(runs, timeS) {
  const run = runs.findLast((one) => startS(one) <= timeS);
  if (!run || timeS > endS(run) + LONGEST_TICK_S) {
    return undefined;
  }
  const index = indexAt(run.points, timeS);
  const before = run.points[index];
  const after = run.points[index + 1] ?? before;
  const share = after === before ? 0 : (timeS - before[TIME]) / (after[TIME] - before[TIME]);
  const between = (place) => before[place] + share * (after[place] - before[place]);
  return {
    stage: run.stage,
    point: [between(EAST), between(NORTH)],
    altitudeM: between(ALTITUDE),
    positionM: onPath(run) ? between(POSITION) : undefined,
    direction: before[DIRECTION],
  };
}

/**
 * A line of [time, position] for each run along the perimeter between two times. It keeps every
 * turn, and between turns a point for each stepS.
 */
export function linesAlongPath(runs, [fromS, toS], stepS) {
  const inView = runs.filter((run) => onPath(run) && startS(run) <= toS && endS(run) >= fromS);
  return inView.map((run) => {
    const points = run.points.slice(indexAt(run.points, fromS), indexAt(run.points, toS) + 2);
    const gainM = (index) => points[index][POSITION] - points[index - 1][POSITION];
    const line = [];
    points.forEach((point, index) => {
      const isEnd = index === 0 || index === points.length - 1;
      if (isEnd || gainM(index) * gainM(index + 1) <= 0 || point[TIME] - line.at(-1)[0] >= stepS) {
        line.push([point[TIME], point[POSITION]]);
      }
    });
    return line;
  });
}
