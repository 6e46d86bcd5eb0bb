# The furniture, and who is where when the
# gate changes. Each seed seats them anew.

param seats_taken = 0.55  # 0.1 to 1
param shoppers = 14  # 0 to 40

class Passenger(Pedestrian):
  type: "passenger"

# Benches, with six seats to a side.
for x in [2.5, 5.75, 9]:
  for y in [3.5, 12.5]:
    new Obstacle at (x, y),
        with width 0.5, with length 4.6
    for side in [-1, 1]:
      for seat in range(6):
        if Range(0, 1) < seats_taken:
          new Passenger facing -side * 90 deg,
              at (x + 0.55 * side,
                  y + 0.8 * seat - 2)

# Tables in the cafe, and shelves opposite.
for x in [13.5, 16.75, 20]:
  for y in [11, 13.5]:
    table = new Obstacle at (x, y),
        with shape CylinderShape()
    new Passenger at (x - 0.8, y),
        facing toward table
    new Passenger at (x + 0.8, y),
        facing toward table
  new Obstacle at (x, 2.6),
      with width 0.7, with length 2.8

for i in range(shoppers):
  new Passenger in location("shop"),
      facing Range(0, 360) deg
