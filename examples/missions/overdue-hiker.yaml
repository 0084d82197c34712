# An invented mission. Its one air asset makes it Type III, and it has the commander that it needs.
mission: Example overdue hiker
factors: [weather, terrain]
resources:
  - {name: Helicopter, air: true}
  - Ground team
staff:
  - {role: Incident Commander, name: Ash Alder, type: 3}
