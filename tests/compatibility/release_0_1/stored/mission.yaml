# An invented mission. A second critical resource has made it Type II, and its staff has not caught up.
mission: Example cave rescue
type: 3
factors: [terrain, urgency, media]
resources:
  - {name: Helicopter, air: true}
  - {name: Cave team, critical: true}
  - Ground team
staff:
  - {role: Incident Commander, name: Ash Alder, type: 3}
  - {role: Safety Officer, name: Bo Birch}
  - {role: Public Information Officer, name: Cy Cedar}
  - {role: Liaison Officer, name: Cy Cedar}
  - {role: Operations Section Chief, name: Di Dogwood}
  - {role: Planning Section Chief, name: El Elm}
  - {role: Logistics Section Chief, name: Fay Fir}
