// Numbers and states as every page words them.

const NO_BREAK_SPACE = "\u00a0";

// By the number of decimals. Making one takes far longer than using it.
const numberFormats = [];

/** A number with its unit, or a dash for one that does not exist. */
export function quantity(value, unit = "", decimals = 0) {
  if (value === undefined || Number.isNaN(value)) {
    return "–";
  }
  numberFormats[decimals] ??= new Intl.NumberFormat("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: "negative",
  });
  const space = unit === "" || unit === "%" ? "" : NO_BREAK_SPACE;
  return numberFormats[decimals].format(value) + space + unit;
}

/** Such as "14 to 73 m", or "14 m" if both come to that. */
export function range(least, most, unit, decimals = 0) {
  const from = quantity(least, "", decimals);
  const to = quantity(most, unit, decimals);
  return from === quantity(most, "", decimals) ? to : `${from} to ${to}`;
}

/** Such as "1 UAV" and "3 UAVs". */
export function count(number, noun) {
  return `${quantity(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** Such as "0–16, 19, 20". The numbers must be in order. */
export function numberList(numbers) {
  const runs = [];
  for (const number of numbers) {
    if (runs.at(-1)?.at(-1) === number - 1) {
      runs.at(-1).push(number);
    } else {
      runs.push([number]);
    }
  }
  return runs
    .map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(", ")))
    .join(", ");
}

/** What a UAV believes under Algorithm B. */
export function describeBelief(estimate) {
  if (!estimate) {
    return "–";
  }
  const team = estimate.left_count + estimate.right_count + 1;
  const ends = range(estimate.left_end_m, estimate.right_end_m, "m");
  return `no. ${estimate.left_count + 1} of ${team} on ${ends}`;
}
