# A pulse on the unit sphere, in six patches that exchange nothing but u_t (Parisi et al. 2014).
format: 1
equation: wave
operators: { order: 4 }
coupling: velocity
blocks:
  front:
    map:
      x: &out 1 / sqrt(1 + tan(pi/2*r - pi/4)^2 + tan(pi/2*s - pi/4)^2)
      y: &across tan(pi/2*r - pi/4) / sqrt(1 + tan(pi/2*r - pi/4)^2 + tan(pi/2*s - pi/4)^2)
      z: &up tan(pi/2*s - pi/4) / sqrt(1 + tan(pi/2*r - pi/4)^2 + tan(pi/2*s - pi/4)^2)
    points: 61
  back:
    map:
      x: &in -1 / sqrt(1 + tan(pi/2*r - pi/4)^2 + tan(pi/2*s - pi/4)^2)
      y: *across
      z: *up
    points: 61
  right: { map: { x: *across, y: *out, z: *up }, points: 61 }
  left: { map: { x: *across, y: *in, z: *up }, points: 61 }
  upper: { map: { x: *across, y: *up, z: *out }, points: 61 }
  lower: { map: { x: *across, y: *up, z: *in }, points: 61 }
initial:
  u: exp(-90*((x - 0.8)^2 + (y + 0.48)^2 + (z - 0.36)^2))
time: { end: 1.2, cfl: 0.5 }
