// The measures of a pedestrian. The kernels are compiled with this file too, so it holds nothing but numbers.

/** Walls stop a centre at this fraction of the body's radius: shoulders give a little. Routes keep the same distance. */
export const SQUEEZE = 0.9

/** Two people who turn sideways come this near, as a fraction of the sum of their radii. */
export const SIDEWAYS = 0.6

/** In seconds: people close no gap, and clear no overlap, in less than this. It is twice the longest step. */
export const CONTACT_TIME = 0.2

/** Two positions this close, in metres, are the same place. */
export const SAME_PLACE = 0.2

/** People within this gap between bodies, in metres, make up the crowd around someone. Every model sees this far. */
export const CROWD_REACH = 0.8

/** Someone above this fraction of their free speed is not held up. */
export const UNHINDERED = 0.9

/** Walls are heeded this far beyond a body, in metres. */
export const WALL_REACH = 0.2

/** Nobody goes faster than this, in m/s, whatever a script asks. */
export const TOP_SPEED = 1000
