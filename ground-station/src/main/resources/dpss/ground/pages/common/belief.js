// What a UAV believes under Algorithm B, in words.
import { quantity } from "./dom.js";

export function describeBelief(estimate) {
  if (!estimate) {
    return "–";
  }
  const team = estimate.left_count + estimate.right_count + 1;
  return `no. ${estimate.left_count + 1} of ${team} on ${quantity(estimate.left_end_m)} to ${quantity(estimate.right_end_m, "m")}`;
}
