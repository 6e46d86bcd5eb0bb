/** Walls stop a centre at this fraction of the body's radius: shoulders give a little. Routes keep the same distance. */
export const SQUEEZE = 0.9

/** Two positions this close, in metres, are the same place. */
export const SAME_PLACE = 0.2
