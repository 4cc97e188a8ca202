// The part of the number line that is in view. A share is a place across it, from 0 at the left to 1 at the right.
import { one, stepOf } from "./points.js";

const end = 4n * one;
/** The view is at least 2^-finestView wide. */
export const finestView = 64;
const precision = 2 ** 32;

/**
 * @param {bigint} length
 * @param {number} factor
 */
const times = (length, factor) => (length * BigInt(Math.round(factor * precision))) / BigInt(precision);

/**
 * @param {bigint} x
 * @param {bigint} least
 * @param {bigint} most
 */
const clamp = (x, least, most) => (x < least ? least : x > most ? most : x);

export class Viewport {
  left = 0n;
  width = 3n * one;

  /** @param {bigint} point */
  shareOf(point) {
    return Number(point - this.left) / Number(this.width);
  }

  /** @param {bigint} point */
  holds(point) {
    return this.left <= point && point <= this.left + this.width;
  }

  /**
   * Puts a point at a share of a view of some width, as far as the ends of the line allow.
   * @param {bigint} point
   * @param {number} share
   * @param {bigint} width
   */
  place(point, share, width) {
    this.width = clamp(width, stepOf(finestView), end);
    this.left = clamp(point - times(this.width, share), 0n, end - this.width);
  }

  reset() {
    this.place(0n, 0, 3n * one);
  }

  /** @param {number} shares */
  pan(shares) {
    this.place(this.left, -shares, this.width);
  }

  /**
   * Magnifies the view around a point, which stays where it is.
   * @param {number} factor
   * @param {bigint} point
   */
  zoom(factor, point) {
    this.place(point, this.shareOf(point), times(this.width, 1 / factor));
  }

  /** @param {number} share */
  pointAt(share) {
    return this.left + times(this.width, share);
  }

  get widest() {
    return this.width === end;
  }

  /**
   * Returns the points that cover the view, on the finest grid that cuts it into at most so many steps.
   * @param {number} most
   * @returns {import("./protocol.js").Stretch}
   */
  stretch(most) {
    const grid = Math.max(0, Math.floor(Math.log2((most * Number(one)) / Number(this.width))));
    const step = stepOf(grid);
    const first = this.left / step;
    return { grid, first: `${first}`, steps: Number((this.left + this.width + step - 1n) / step - first) };
  }
}
