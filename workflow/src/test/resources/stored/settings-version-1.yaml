# A settings file of format version 1, for the example school. Never edit it: every release must read it as it is.
version: 1
criteria:
  name: Client brief
  base: bb93-refurbishment
  rain: natural:25
  uses: {library: 48, sports-hall: NC 50, corridor: none}
rain:
  type: natural:25
  drop: empirical
  model: sea
  flowImpedance: true
  wind: 4
  windFrom: 225
rooms:
  - match: "1.03*"
    use: music-room
    reverberationTimeS: 1.1
    limit: 47
  - match: Staff room
    finishes: {ceiling: ceiling-tile, floor: thin-carpet, walls: stud-wall}
assemblies:
  - match: Single-skin metal roof
    laboratory: 52
    laboratoryRain: artificial-heavy
    laboratorySlope: 5
  - match: Polycarbonate rooflight
    layers: glass:6 / air:12 / glass:6
    size: 1.5x1.25
    lossFactor: 0.05
  - match: Built-up metal roof
    construction: built-up-acoustic
    replaces: stack
  - match: Tiled roof
    damping: damping-sheet:2
    ceiling: plasterboard-ceiling
    absorber: mineral-wool:100
materials:
  - match: "*concrete*"
    material: concrete
    density: 2400
equipmentCriteria: din-4109
equipmentMethod: en-12354-5
equipment:
  - match: Heating pump
    installedPowerDb: {63: 70, 125: 68, 250: 62, 500: 55, 1000: 48, 2000: 40, 4000: 32}
    airbornePowerDbA: 65
    mountFrequencyHz: 12
  - match: Waste stack
    silent: true
  - match: "1.01*"
    add: Breaker
    catalogue: jack-hammer
