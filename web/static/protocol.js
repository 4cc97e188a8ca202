// The types that pass between the page and Go. web/internal/page and web/wasm/verifier explain each field.

/**
 * @typedef {"proved" | "false" | "undecided" | "unreadable"} Verdict
 * @typedef {{before: string, after: string, cause: string}} Slip
 * @typedef {{place: string, source: string, verdict: Verdict, claim: string, reason: string,
 *   certified?: string[], instead?: string[], notes?: string[]}} Row
 * @typedef {{statement: string, why: string[]}} Reason
 * @typedef {{kind: "tree" | "burn" | "line" | "gaps", subject?: string, from?: string, to?: string}} Picture
 * @typedef {{title: string, description: string, width: number, height: number}} Caption
 * @typedef {{slip: Slip} | {slip?: undefined, row: Row, pictures?: Picture[], point?: string}} Answer
 * @typedef {{what: string, unit: string, items: string[], more: number}} Omission
 * @typedef {{slip?: Slip, summary: Record<Verdict, number>, omitted?: Omission[], tooLarge?: string}} Account
 * @typedef {{grid: number, first: string, steps: number}} Stretch
 * @typedef {{members: number[], crowded: number[], ranks: Record<number, string>}} Sketch
 * @typedef {{number: string, rank?: string, hmin?: string, hmax?: string, wild?: boolean}} Facts
 * @typedef {{status: "accepted" | "malformed" | "wrong-proof" | "limit", statements: string[], error: string}} Check
 */

/**
 * The request and the reply of each method.
 * @typedef {object} Methods
 * @property {[{claim: string}, Answer]} ask
 * @property {[object, {claims: Reason[]}]} explain
 * @property {[Picture, Caption]} draw
 * @property {[{name: string, template: string}, Account]} audit
 * @property {[{verdict: Verdict | "", skip: number, count: number}, Row[]]} rows
 * @property {[object, object]} report
 * @property {[Stretch, Sketch]} sketch
 * @property {[Stretch, number]} list
 * @property {[Stretch, Facts]} member
 * @property {[{number: string, grid: number}, {slip?: Slip, point: string, exact: boolean}]} locate
 * @property {[object, Check]} verify
 */

/**
 * The messages to and from a worker.
 * @typedef {Uint8Array<ArrayBuffer>} Bytes
 * @typedef {{method: string, json: string, file?: Blob}} Call
 * @typedef {{json: string, file: Bytes} | {error: string}} Return
 * @typedef {{task: string, done: number}} Progress
 * @typedef {Return | Progress | {crash: string}} News
 */

export {};
