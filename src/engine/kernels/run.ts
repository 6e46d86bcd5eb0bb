// What the engine gives the kernels for one run: where its arrays lie, its settings, and the work that it does for them.
import { SQUEEZE } from '../body'
import { Bytes, Floats, Ints, Singles } from './columns'

export declare const dt: f64
export declare const model: i32
/** The widest gap between bodies across which those behind someone affect them. */
export declare const reachBehind: f32
/** The median radius. */
export declare const usualRadius: f64
/** The number of the crowd, rounded up to a multiple of four. That pedestrian is nobody, and fills empty lanes. */
export declare const nobody: i32

// The arrays of `Crowd`.
export declare const inside: Ints
export declare const presence: Bytes
export declare const x: Floats
export declare const y: Floats
export declare const vx: Floats
export declare const vy: Floats
export declare const odometer: Floats
export declare const wantedVx: Floats
export declare const wantedVy: Floats
export declare const jumpX: Floats
export declare const jumpY: Floats
export declare const drive: Bytes
export declare const freeSpeed: Floats
export declare const radius: Floats
export declare const wantedExit: Ints
export declare const destinationX: Floats
export declare const destinationY: Floats
export declare const wasSent: Bytes
export declare const waypointX: Floats
export declare const waypointY: Floats
export declare const headingX: Singles
export declare const headingY: Singles
export declare const courseX: Singles
export declare const courseY: Singles
export declare const remaining: Singles
export declare const exit: Ints

// Those of `Wayfinding`.
export declare const stops: Ints
export declare const stopX: Floats
export declare const stopY: Floats
export declare const beyond: Singles
export declare const bendFlags: Bytes

// Those of `NearWalls` and of the exits.
export declare const room: Singles
/** Where each one's list of walls is, and its length; `NONE` if there is none. */
export declare const wallLists: Ints
export declare const wallCounts: Ints
export declare const exitBounds: Floats

/** Room for a list of pedestrians, which lasts no longer than one call and what the engine makes of its answer. */
export declare const noted: Ints
/** The numbers that the engine answers with. */
export declare const answers: Floats

/** Makes someone's list of walls, about where they are now. */
export declare function listWalls(pedestrian: i32): void
/** Answers with the ends of the walls within reach of someone, and returns their number. */
export declare function findWalls(pedestrian: i32, reach: f64): i32
/** Answers with the room outside the corner that someone makes for, and the unit vector that way. */
export declare function measureBend(pedestrian: i32): void
/** Follows a jump, or a move that came near someone's exit. */
export declare function finishMove(pedestrian: i32, fromX: f64, fromY: f64, hasJumped: bool): void

/** Someone wider than usual turns sideways to get through a gap that the routes lead through. */
export function clearanceOf(pedestrian: i32): f64 {
  return SQUEEZE * min(radius[pedestrian], usualRadius)
}

/** Those who wait look about them only once in so many steps. */
export declare const noticeSteps: i32
