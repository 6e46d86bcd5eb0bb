// The codes and sizes that the engine and its kernels agree on. Both are compiled with this file, so it holds nothing
// but numbers.

/** In place of a pedestrian, an exit, a location or a step. */
export const NONE = -1

/** The values of `Presence` and `Drive` that the kernels ask about. */
export const INSIDE = 1
export const OWN = 0
export const STEERED = 1
export const HELD = 2

/** In place of a stop: there is no way, or the destination is a point in plain sight. */
export const NO_WAY = -1
export const IN_SIGHT = -2

/** This near a corner, in metres, people look for a straighter way at every step. */
export const AT_CORNER = 0.15

/** The flags of someone who makes for a corner; who has yet to measure the room there; and who swings wide of one. */
export const AT_BEND = 1
export const NEW_BEND = 2
export const SWINGING = 4

/** Someone is in the open this far from all walls, in metres. */
export const OPEN = 1

/** The crowd is sorted anew once anyone is more than half this far from their anchor, in metres. */
export const SKIN = 0.3
/** Someone's list of people lasts while their focus is within this of the point that it is about, in metres. */
export const ROAM = 0.17

/** The most people, and the most walls, in the list of one pedestrian. Where there are more, the farthest are left out. */
export const MOST_PEOPLE = 512
export const MOST_WALLS = 512

/** The kernels hold positions as whole numbers of this fraction of a metre. They wrap round every 8 km. */
export const TICKS_PER_METRE = 524288

/** The bytes of a block of four pedestrians, and of one row of its view, of people or of walls. */
export const BLOCK_BYTES = 592
export const ROW_BYTES = 128

/** The bytes of one pedestrian's `Resolve`. */
export const RESOLVE_BYTES = 36

/** The movement models. */
export const SPEED = 0
export const CALM = 1
export const SOCIAL_FORCE = 2

/** In place of someone found by a search of many at once: it was too close to call. */
export const UNSURE = -2

/** The flags of someone's role in such a search. */
export const ASKS = 1
export const IS_SOUGHT = 2

/** The kernels' own fixed data lies below this address. From there on, each pedestrian has a line of 64 bytes. */
export const FIXED_BYTES = 8192
export const LINE_SHIFT = 6

/** Where each record lies in a line. `kernels/records.ts` says what they hold. */
export const PLACE = 0
export const MOTION = 16
export const SIGHT = 32
export const TRAITS = 48

/** The walk finds whom a round of so many pedestrians see, and sorts them into kinds: by their plight, and then by count. */
export const ROUND = 256
export const PLIGHTS = 4
export const COUNTS = 16
/** There is room for so many to be seen in a round. */
export const SIFTED = 8192
/** Then it takes them through its stages, so many at a time. */
export const BATCH = 32
