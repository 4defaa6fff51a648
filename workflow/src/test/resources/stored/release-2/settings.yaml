version: 1
uses:
  - {id: courtroom, name: Courtroom, like: lecture-room, words: [hearing*]}
schemes:
  - id: courts
    name: Court design guide
    defaultUse: classroom
    uses:
      courtroom: {rainLimit: 50, equipmentLimit: NR 25, reverberationTimeS: 0.9}
      classroom: {rainLimit: 52, equipmentLimit: 35}
criteria: courts
soundReductions:
  - {match: Party wall, rwDb: 25}
equipment:
  - {match: Pump, installedPowerDb: {63: 50, 125: 48, 250: 42, 500: 35}, airbornePowerDbA: 65}
  - match: "Pump"
    adjustAirborneDb: "-10"
    proposed: true
assemblies:
  - match: "Warm roof"
    part Insulation: "mineral-wool:100"
  - match: "Plain roof"
    layers: "bitumen:7 / plywood:18 / air:50:joists / mineral-wool:113 / plasterboard:12.5"
    name: "Timber flat roof with a plasterboard ceiling"
  - match: "Warm roof"
    fixings: joists
  - match: "Warm roof"
    ceiling: plasterboard-ceiling-resilient
    proposed: true
  - match: "Plain roof"
    ceiling: tile-ceiling
    proposed: true
