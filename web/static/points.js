// Points of the number line, held exactly: a point is a number times 2^places, as a bigint.

export const places = 96;
export const one = 1n << BigInt(places);

/**
 * Returns the distance between the points of the grid 2^-grid.
 * @param {number} grid
 */
export const stepOf = (grid) => one >> BigInt(grid);

/**
 * Returns the least e >= 0 for which the point lies on the grid 2^-e.
 * @param {bigint} point
 */
export const exponentOf = (point) => (point === 0n ? 0 : Math.max(0, places + 1 - (point & -point).toString(2).length));

/**
 * Returns a point of a stretch.
 * @param {import("./protocol.js").Stretch} stretch
 * @param {number} step
 */
export const pointOf = ({ grid, first }, step) => (BigInt(first) + BigInt(step)) * stepOf(grid);

/**
 * Returns the stretch that is just one point.
 * @param {bigint} point
 */
export const stretchAt = (point) => ({ grid: exponentOf(point), first: `${point / stepOf(exponentOf(point))}`, steps: 0 });

/** @param {import("./protocol.js").Stretch} stretch */
export const rangeOf = (stretch) => `From ${textOf(pointOf(stretch, 0))} to ${textOf(pointOf(stretch, stretch.steps))}`;

/** Fractions are written out up to this exponent. */
const plainUpTo = 16;

/**
 * Writes a point briefly in the language of claims: 33/16, 5/2 + 2^-51 or 5*2^-40.
 * @param {bigint} point not negative
 * @returns {string}
 */
export function textOf(point) {
  const e = exponentOf(point);
  const numerator = point / stepOf(e);
  if (e === 0) return `${numerator}`;
  if (e <= plainUpTo) return `${numerator}/${1 << e}`;
  const whole = numerator === 1n ? `2^-${e}` : `${numerator}*2^-${e}`;
  const coarse = stepOf(plainUpTo - 4);
  const near = ((point + coarse / 2n) / coarse) * coarse;
  if (near === 0n) return whole;
  const split = `${textOf(near)} ${point > near ? `+ ${textOf(point - near)}` : `- ${textOf(near - point)}`}`;
  return split.length <= whole.length + 4 ? split : whole;
}
