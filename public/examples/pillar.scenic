# Does a pillar before the exit help?
# A talk ends, and all leave by one door.
# Move the sliders, or open Experiments:
# a comparison with and without the
# pillar is ready to run.

param pillar = True
param gap = 1.2  # 0.6 to 4 m
param diameter = 0.8  # 0.3 to 2 m
param people = 80  # 10 to 150

stage = new Obstacle at (1.25, 5),
    with width 2.5, with length 6

for i in range(people):
  new Pedestrian in location("seats"),
      facing toward stage

if pillar:
  new Obstacle ahead of doors[0] by gap,
      with shape CylinderShape(),
      with width diameter,
      with length diameter
