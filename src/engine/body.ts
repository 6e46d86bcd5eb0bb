/** Walls stop a centre at this fraction of the body's radius: shoulders give a little. Routes keep the same distance. */
export const SQUEEZE = 0.9

/** Two people who turn sideways come this near, as a fraction of the sum of their radii. */
export const SIDEWAYS = 0.6

/** In seconds: people close no gap, and clear no overlap, in less than this. It is twice the longest step. */
export const CONTACT_TIME = 0.2

/** Two positions this close, in metres, are the same place. */
export const SAME_PLACE = 0.2
