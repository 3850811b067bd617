# An air gun over a sloping seabed. The rock's speed is sampled, and layers absorb the waves at the open sides.
# The two blocks share a curved edge, with unrelated numbers of points.
format: 1
equation: wave
operators: { order: 6 }
blocks:
  water:
    edges:
      south: &seabed [[0, -620], [500, -600], [900, -500], [1250, -290], [1600, -240], [2000, -220]]
      north: [[0, 0], [2000, 0]]
    points: [301, 81]
    speed: 1500
    sides: { north: surface }
  rock:
    edges: { north: *seabed, south: [[0, -1200], [2000, -1200]] }
    points: [221, 101]
    speed: { file: shelf-rock.csv, box: { x: [0, 2000], y: [-200, -1200] } }
sources:
  - { at: [750, -180], wavelet: { type: ricker, frequency: 14 } }
receivers:
  streamer: { from: [800, -30], to: [1700, -30], count: 24 }
boundary:
  surface: dirichlet
  default: { type: outflow, layer: 250 }
time: { end: 0.9 }
output: { snapshots: [0.3, 0.45, 0.6, 0.75] }
