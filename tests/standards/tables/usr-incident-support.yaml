# 8-508-1266. Type 3's second operations section chief comes from a note.
nims-usr-incident-support-4:
  seats:
    - {holds: Incident Commander Type 3}
    - {holds: Public Information Officer Type 3}
    - {holds: Safety Officer Type 3, below: Safety Officer}
    - {holds: Liaison Officer Type 3}
    - {holds: Operations Section Chief Type 3}
    - {holds: Planning Section Chief Type 3}
    - {holds: Logistics Section Chief Type 3}
    - {holds: Finance/Administration Section Chief Type 3}
  team: [Electronic and office equipment, Incident communications equipment, Administrative support supplies]
nims-usr-incident-support-3:
  like: nims-usr-incident-support-4
  seats:
    - {holds: Communications Unit Leader Type 3, below: Communications Technician}
    - {holds: Situation Unit Leader Type 1}
    - {holds: Resources Unit Leader Type 1}
    - {holds: Operations Section Chief Type 3}
nims-usr-incident-support-2:
  like: nims-usr-incident-support-3
  without: [seats]
  seats:
    - {holds: Incident Commander Type 2, below: Incident Commander Type 3}
    - {holds: Public Information Officer Type 2, below: Public Information Officer Type 3}
    - {holds: Safety Officer Type 2, below: Safety Officer Type 3}
    - {holds: Liaison Officer Type 2, below: Liaison Officer Type 3}
    - {holds: Operations Section Chief Type 2, count: 2, below: Operations Section Chief Type 3}
    - {holds: Planning Section Chief Type 2, below: Planning Section Chief Type 3}
    - {holds: Logistics Section Chief Type 2, below: Logistics Section Chief Type 3}
    - {holds: Finance/Administration Section Chief Type 2, below: Finance/Administration Section Chief Type 3}
    - {holds: Air Operations Branch Director Type 1}
    - {holds: Communications Unit Leader Type 2, below: Communications Unit Leader Type 3}
    - {holds: Situation Unit Leader Type 1}
    - {holds: Resources Unit Leader Type 1}
    - {holds: Geographic Information Systems Specialist Type 1}
    - {holds: Computer Technical Specialist}
nims-usr-incident-support-1:
  like: nims-usr-incident-support-2
  seats:
    - {holds: Incident Commander Type 1, below: Incident Commander Type 2}
    - {holds: Public Information Officer Type 1, below: Public Information Officer Type 2}
    - {holds: Safety Officer Type 1, below: Safety Officer Type 2}
    - {holds: Liaison Officer Type 1, below: Liaison Officer Type 2}
    - {holds: Operations Section Chief Type 1, count: 2, below: Operations Section Chief Type 2}
    - {holds: Planning Section Chief Type 1, below: Planning Section Chief Type 2}
    - {holds: Logistics Section Chief Type 1, below: Logistics Section Chief Type 2}
    - {holds: Finance/Administration Section Chief Type 1, below: Finance/Administration Section Chief Type 2}
    - {holds: Air Operations Branch Director Type 1}
    - {holds: Communications Unit Leader Type 1, below: Communications Unit Leader Type 2}
    - {holds: Situation Unit Leader Type 1}
    - {holds: Resources Unit Leader Type 1}
    - {holds: Geographic Information Systems Specialist Type 1}
    - {holds: Computer Technical Specialist}
