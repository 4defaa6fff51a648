version: 1
criteria: bb93-refurbishment
rooms:
  - {match: Hearings, use: library}
assemblies:
  - {match: Warm roof, layers: "steel:0.7 / mineral-wool:100 / steel:0.5"}
  - {match: Plain roof, layers: "concrete:200"}
equipment:
  - {match: Pump, installedPowerDb: {63: 50, 125: 48, 250: 42, 500: 35}, airbornePowerDbA: 54}
